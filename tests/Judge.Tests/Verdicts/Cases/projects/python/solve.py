# Verdict: AC
import queue
from parts.three import three

print(three() + queue.ZERO)
