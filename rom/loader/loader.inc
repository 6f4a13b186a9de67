; What the loader, its jobs and host/serial/loader.c agree on.

.include "apple1.inc"

BLOCK    = $0100                ; its length, a job, the job's data, and a CRC
JOB      = BLOCK + 1
CRC_TAPS = $2D                  ; x^16 + x^5 + x^3 + x^2 + 1

; The answers. No one wrong bit turns one into another.
DONE     = '.'
DAMAGED  = 'Y'
DIFFERS  = 'C'

.globalzp crc, bits
