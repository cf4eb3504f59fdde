\\ A plain exhaustive search for Egyptian fractions: the yardstick for `search` and `shortest`.
\\ The last two terms of p/q solve (pa - q)(pb - q) = q^2.

\\ Every b with p/q = 1/a + 1/b and after < a < b.
endings(p, q, after) = {
  my(twice = factor(q));
  twice[, 2] *= 2;
  [(q + q^2 / u) / p | u <- divisors(twice), u < q && (u + q) % p == 0 && u + q > p * after];
}

\\ How many ways x is a sum of k >= 2 distinct unit fractions with denominators above `after`.
tally(x, k, after) = {
  if (k == 2, return(#endings(numerator(x), denominator(x), after)));
  sum(a = max(after, floor(1 / x)) + 1, floor(k / x), tally(x - 1 / a, k - 1, a));
}

\\ The least last denominator among those ways, or `best` if none is below it.
improve(x, k, after, best) = {
  if (k == 2, return(vecmin(concat(endings(numerator(x), denominator(x), after), best))));
  for (a = max(after, floor(1 / x)) + 1, floor(k / x),
    if ((k - 1) / (x - 1 / a) < best, best = improve(x - 1 / a, k - 1, a, best)));
  best;
}

\\ The last denominator of the best of the shortest sums, for x that is no unit fraction.
best_last(x) = {
  my(none = 10^400, best = none, k = 1);
  while (best == none, best = improve(x, k++, 0, none));
  best;
}
