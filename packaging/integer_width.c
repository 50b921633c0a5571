/* Prints the bits in a LAPACK's integers, by how much of a variable ILAVER overwrites. */
#include <stdint.h>
#include <stdio.h>

void ilaver_(int32_t *major, int32_t *minor, int32_t *patch);

int main(void) {
    int32_t version[3][2] = {{-1, -1}, {-1, -1}, {-1, -1}};
    ilaver_(version[0], version[1], version[2]);
    puts(version[0][1] == -1 ? "32" : "64");
    return 0;
}
