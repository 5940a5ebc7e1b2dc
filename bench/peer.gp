\\ The peer of the benchmark: the decimal smallest-u rules for 2..10^6 as Markdown rows, in PARI/GP.
\\ It does less than divrules does: no heading, and no special case for round divisors.

\\ [u, w] with u = gcd(n, t), and w the solution of w*t = u (mod n) nearest zero that is coprime to n.
rule(n, t) =
{
  my(u = gcd(n, t), m = n / u, up, down);
  if (m == 1, return([0, 1]));
  up = lift(Mod(t / u, m)^-1);
  down = up - m;
  while (1,
    if (up + down <= 0,
      if (gcd(up, u) == 1, return([u, up]), up += m),
      if (gcd(down, u) == 1, return([u, down]), down -= m)));
}

{
  my(out = fileopen("/dev/stdout", "w"));
  for (n = 2, 10^6,
    my([u, w] = rule(n, 10));
    filewrite(out, Str("| ", n, " | ", 10 * w - u, " | ", u, " | ", w, " | ", u, if (w > 0, "B+", "B"), w, "b |")));
  fileclose(out);
}
quit
