// The header and its complex types from C++.
#include <choldiff.h>

#include <iostream>
#include <vector>

int main() {
    // Sigma = [[4, -2i], [2i, 2]] has L = [[2, 0], [i, 1]]. With f = log det Sigma, T is the
    // lower triangle of the inverse, doubled off the diagonal.
    using Matrix = std::vector<std::complex<double>>;
    Matrix l{4, 0, {0, 2}, 2}, t{1, 0, 0, 2};
    const bool ok = choldiff_zpotrf(CHOLDIFF_ROW_MAJOR, 'L', 2, l.data(), 2) == 0 &&
                    choldiff_zpotrf_rev(CHOLDIFF_ROW_MAJOR, 'L', 2, l.data(), 2, t.data(), 2) == 0 &&
                    t == Matrix{0.5, 0, {0, -1}, 1};
    std::cout << ok << " passed, " << !ok << " failed\n";
    return !ok;
}
