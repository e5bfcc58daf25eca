// Verdict: CE
#error relocation truncated to fit. File size limit exceeded
