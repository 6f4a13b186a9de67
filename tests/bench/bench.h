/* The parts of `make bench`. Each prints its figures beside their targets. */
#ifndef BENCH_BENCH_H
#define BENCH_BENCH_H

void bench_demo(void);
void bench_explorer(void);
void bench_tiny(void);
void bench_plot(void);
void bench_host(void);
void bench_upload(void);

void bench_figure(const char *name, double value, int decimals, const char *target);

#endif
