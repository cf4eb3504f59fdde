/* The greedy survey by writing out every expansion on GMP: the yardstick for the surveys.
 * For each n up to the argument it prints the extremes and the total of the term counts, and the
 * bit lengths of the extremes of the last denominators. */
#include <gmp.h>
#include <stdio.h>
#include <stdlib.h>

typedef unsigned long word;

static int coprime(word a, word b) {
    while (b != 0) {
        word rest = a % b;
        a = b;
        b = rest;
    }
    return a == 1;
}

/* Returns the number of terms, and leaves the last denominator in `last`. */
static word expand(mpz_t last, mpz_t below, word above) {
    for (word terms = 1;; terms++) {
        above = mpz_cdiv_q_ui(last, below, above);
        if (above == 0) return terms;
        mpz_mul(below, below, last);
    }
}

int main(int count, char **arguments) {
    if (count != 2) return EXIT_FAILURE;
    word end = strtoul(arguments[1], NULL, 10);
    mpz_t below, last, lowest, highest;
    mpz_inits(below, last, lowest, highest, NULL);
    for (word n = 3; n <= end; n++) {
        word sum = 0, shortest = n, longest = 0;
        for (word p = 2; p < n; p++) {
            if (!coprime(n, p)) continue;
            mpz_set_ui(below, n);
            word terms = expand(last, below, p);
            if (sum == 0 || mpz_cmp(last, lowest) < 0) mpz_set(lowest, last);
            if (sum == 0 || mpz_cmp(last, highest) > 0) mpz_set(highest, last);
            shortest = terms < shortest ? terms : shortest;
            longest = terms > longest ? terms : longest;
            sum += terms;
        }
        printf("%lu %lu %lu %lu %zu %zu\n", n, shortest, longest, sum, mpz_sizeinbase(lowest, 2),
               mpz_sizeinbase(highest, 2));
    }
    return EXIT_SUCCESS;
}
