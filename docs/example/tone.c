/* The C source of tone.ts. */
#define LOG_MODE 0644

static const double LN2_HI = 6.93147180369123816490e-01;
static const double NUDGED_HALF = 0.500000000000000166533453693773481063544750213623046875;
static const double WEIGHTS[] = {0.2126, 0.7152, 0.0722};
static const float FLOOR = 7.038531e-26f;

int is_dark(float level) { return level < 0.04045f; }

int middle(int low, int high) { return (low + high) / 2; }

double fade(double level, double share) {
  double rest = 1 - share;
  if (rest < 0) rest = 0;
  return level * rest;
}
