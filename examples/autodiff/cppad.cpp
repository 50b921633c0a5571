// The Cholesky factorization as an atomic function of CppAD's, against Eigen's LLT on the tape.
//
//     c++ -O2 -DNDEBUG cppad.cpp $(pkg-config --cflags --libs choldiff cppad eigen3) && ./a.out 10 100
#include <choldiff.h>

#include <chrono>
#include <cppad/example/cppad_eigen.hpp>
#include <cstdio>
// CppAD's header must come before Eigen's.
#include <Eigen/Dense>

// Its argument and its result are n by n matrices, by columns, and n is the call's identifier. It reads the lower
// triangle. It has what a gradient needs: the value, and reverse mode of the first order.
class Cholesky : public CppAD::atomic_four<double> {
    template <class T> using Vector = CppAD::vector<T>;
    using Type = CppAD::ad_type_enum;

    static void copy_lower(size_t n, const Vector<double> &from, Vector<double> &to) {
        for (size_t j = 0; j < n; j++)
            for (size_t i = 0; i < n; i++) to[i + j * n] = i >= j ? from[i + j * n] : 0;
    }

    bool for_type(size_t, const Vector<Type> &sigma, Vector<Type> &l) override {
        std::fill(l.data(), l.data() + l.size(), *std::max_element(sigma.data(), sigma.data() + sigma.size()));
        return true;
    }

    bool forward(size_t n, const Vector<bool> &, size_t, size_t order, const Vector<double> &sigma,
                 Vector<double> &l) override {
        if (order > 0) return refuse("only the value has a forward mode");
        copy_lower(n, sigma, l);
        return choldiff_dpotrf(CHOLDIFF_COL_MAJOR, 'L', n, l.data(), n) == 0 || refuse("it is not positive definite");
    }

    bool reverse(size_t n, const Vector<bool> &, size_t order, const Vector<double> &, const Vector<double> &l,
                 Vector<double> &sigma_bar, const Vector<double> &l_bar) override {
        if (order > 0) return refuse("only the first order has a reverse mode");
        copy_lower(n, l_bar, sigma_bar);
        return choldiff_dpotrf_rev(CHOLDIFF_COL_MAJOR, 'L', n, l.data(), n, sigma_bar.data(), n) == 0 ||
               refuse("its factor is bad");
    }

    // Under NDEBUG, CppAD does not look at what these functions return.
    static bool refuse(const char *why) { throw std::domain_error(std::string("Cholesky: ") + why); }

  public:
    Cholesky() : atomic_four("Cholesky") {}
};

using Scalar = CppAD::AD<double>;
using Matrix = Eigen::Matrix<Scalar, Eigen::Dynamic, Eigen::Dynamic>;

// Records log det Sigma + y' inv(Sigma) y, for a y of ones, with the atomic function if that is given.
static CppAD::ADFun<double> record(int n, const std::vector<double> &at, Cholesky *atomic) {
    std::vector<Scalar> sigma(at.begin(), at.end()), factor(at.size());
    CppAD::Independent(sigma);
    Eigen::Map<Matrix> l(factor.data(), n, n);
    if (atomic) (*atomic)(n, sigma, factor);
    else l = Eigen::Map<Matrix>(sigma.data(), n, n).llt().matrixL();
    const Matrix z = l.triangularView<Eigen::Lower>().solve(Matrix::Ones(n, 1));
    std::vector<Scalar> f{z.squaredNorm()};
    for (int k = 0; k < n; k++) f[0] += 2 * log(l(k, k));
    return {sigma, f};
}

int main(int count, char **orders) {
    Cholesky atomic;
    choldiff_set_threads(1);
    std::puts("n,taped_us,atomic_over_taped");
    for (int k = 1; k < count; k++) {
        const int n = std::stoi(orders[k]);
        std::vector<double> sigma(n * n), gradients[2];
        for (int e = 0; e < n * n; e++) sigma[e] = 1.0 / (1 + std::abs(e % n - e / n));
        CppAD::ADFun<double> tapes[] = {record(n, sigma, nullptr), record(n, sigma, &atomic)};
        double seconds[] = {1e9, 1e9};
        for (int turn = 0; turn < 20; turn++) {
            const auto start = std::chrono::steady_clock::now();
            tapes[turn % 2].Forward(0, sigma);
            gradients[turn % 2] = tapes[turn % 2].Reverse(1, std::vector<double>{1});
            const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
            seconds[turn % 2] = std::min(seconds[turn % 2], time.count());
        }
        for (int e = 0; e < n * n; e++)
            if (!(std::abs(gradients[0][e] - gradients[1][e]) < 1e-12)) throw std::logic_error("the gradients differ");
        std::printf("%d,%.2f,%.3f\n", n, seconds[0] * 1e6, seconds[1] / seconds[0]);
    }
}
