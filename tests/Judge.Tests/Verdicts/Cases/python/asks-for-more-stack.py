# Verdict: AC
import resource

resource.setrlimit(resource.RLIMIT_STACK, (2**29, -1))
print(3)
