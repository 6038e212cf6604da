/* Times the heuristics on the library's own search. */
#include "support/stopwatch.h"

int main(int argc, char **argv)
{
    return stopwatch_main(argc, argv);
}
