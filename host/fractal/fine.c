#include "fractal/fine.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { BITS = 8 * FINE_BYTES, PARSING_BITS = 512 };

void fine_to_units(mpz_t units, Fine value) {
    mpz_import(units, FINE_BYTES, 1, 1, 0, 0, value.bytes);
    if (mpz_tstbit(units, BITS - 1)) {
        mpz_cdiv_r_2exp(units, units, BITS);
    }
}

Fine fine_from_units(const mpz_t units) {
    Fine value = {{0}};
    mpz_t wrapped;
    mpz_init(wrapped);
    mpz_fdiv_r_2exp(wrapped, units, BITS);
    const size_t used = (mpz_sizeinbase(wrapped, 2) + 7) / 8;
    mpz_export(value.bytes + FINE_BYTES - used, NULL, 1, 1, 0, 0, wrapped);
    mpz_clear(wrapped);
    return value;
}

/* Halves go up. */
static void round_off(mpz_t units, mp_bitcnt_t bits) {
    mpz_fdiv_q_2exp(units, units, bits - 1);
    mpz_add_ui(units, units, 1);
    mpz_fdiv_q_2exp(units, units, 1);
}

static bool parse_string(const char *text, Fine *value) {
    mpf_t number;
    mpz_t units;
    mpf_init2(number, PARSING_BITS);
    mpz_init(units);
    /* An exponent may be beyond GMP, but only in a number too small to matter. */
    const bool is_zero = fabs(strtod(text, NULL)) < ldexp(1, -BITS);
    const int status = is_zero ? 0 : mpf_set_str(number, text + strspn(text, " +"), 10);
    mpf_mul_2exp(number, number, BITS);
    mpz_set_f(units, number);
    round_off(units, BITS - FINE_FRACTION_BITS);
    *value = fine_from_units(units);
    mpz_clear(units);
    mpf_clear(number);
    return status == 0;
}

bool fine_parse(const char *text, size_t length, Fine *value) {
    char *copy = strndup(text, length);
    const bool parsed = copy != NULL ? parse_string(copy, value) : false;
    free(copy);
    return parsed;
}

void fine_format(char *text, size_t size, Fine value, int32_t decimals) {
    mpz_t units;
    mpf_t number;
    mpz_init(units);
    mpf_init2(number, (mp_bitcnt_t)8 * FINE_BYTES);
    fine_to_units(units, value);
    mpf_set_z(number, units);
    mpf_div_2exp(number, number, FINE_FRACTION_BITS);
    gmp_snprintf(text, size, "%+.*Ff", decimals, number);
    mpf_clear(number);
    mpz_clear(units);
}

Fine fine_scaled(int64_t count, int32_t bits) {
    assert(bits >= 0 && bits <= FINE_FRACTION_BITS);
    assert(llabs(count) < INT64_C(1) << 53); /* by way of double, as a long may have 32 bits */
    mpz_t units;
    mpz_init_set_d(units, (double)count);
    mpz_mul_2exp(units, units, (mp_bitcnt_t)(FINE_FRACTION_BITS - bits));
    const Fine value = fine_from_units(units);
    mpz_clear(units);
    return value;
}

static Fine combine(void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), Fine a, Fine b) {
    mpz_t first;
    mpz_t second;
    mpz_inits(first, second, NULL);
    fine_to_units(first, a);
    fine_to_units(second, b);
    operation(first, first, second);
    const Fine result = fine_from_units(first);
    mpz_clears(first, second, NULL);
    return result;
}

Fine fine_add(Fine a, Fine b) {
    return combine(mpz_add, a, b);
}

Fine fine_subtract(Fine a, Fine b) {
    return combine(mpz_sub, a, b);
}

bool fine_is_in_plane(Fine value) {
    return value.bytes[0] < 2 || value.bytes[0] >= 0xFE;
}

Fine fine_nearest_in_plane(Fine value) {
    if (fine_is_in_plane(value)) {
        return value;
    }
    return value.bytes[0] >= 0x80
               ? fine_scaled(-2, 0)
               : fine_subtract(fine_scaled(2, 0), fine_scaled(1, FINE_FRACTION_BITS));
}

Wide fine_to_wide(Fine value) {
    mpz_t units;
    mpz_init(units);
    fine_to_units(units, fine_nearest_in_plane(value));
    round_off(units, FINE_FRACTION_BITS - WIDE_FRACTION_BITS);
    const Wide wide = (Wide)mpz_get_d(units);
    mpz_clear(units);
    return wide < 2 * WIDE_ONE ? wide : 2 * WIDE_ONE - 1;
}
