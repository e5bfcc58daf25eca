# Verdict: RE
# Message: line 5: ZeroDivisionError
import threading

threading.Thread(target=lambda: print(3 // 0)).start()
