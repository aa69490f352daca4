double fade(double level, double share) {
  double rest = 1 - share;
  if (rest < 0) rest = 0;
  return level * rest;
}
unsigned long long wrap(unsigned long long n, int twice) { return twice ? n * 2 : n; }
int checked(short n) { return n; }
float third(float x) { return x / 3; }
double share(double part) { return part > 1 ? 1 : part; }
unsigned state;
unsigned lcg_step(unsigned char add) { return state = state * 5 + add; }
double slow(double x) { return x; }
