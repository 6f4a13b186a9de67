; Where monitor.s sends BRK: just past the first instruction of opcodes.s.
BREAK_HANDLER = $0283
