// Verdict: CE
#error g++: fatal error: cannot execute 'cc1plus'. Killed signal terminated program
