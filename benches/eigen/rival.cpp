// Eigen's simplicial factorization, with its own AMD ordering, behind an interface for C.
#include <Eigen/SparseCholesky>

static Eigen::SparseMatrix<double> matrix;
static Eigen::SimplicialLLT<Eigen::SparseMatrix<double>> factor;

// Takes a lower triangle in sorted columns.
extern "C" void rival_analyze(int n, const int *pointers, const int *rows, const double *values) {
    matrix = Eigen::Map<const Eigen::SparseMatrix<double>>(n, n, pointers[n], pointers, rows, values);
    factor.compute(matrix);
}

// Returns 0 if it succeeded.
extern "C" int rival_factor() {
    factor.factorize(matrix);
    return factor.info();
}

// Returns the first entry of the solution, which is a new vector.
extern "C" double rival_solve(const double *b) {
    Eigen::VectorXd x = factor.solve(Eigen::Map<const Eigen::VectorXd>(b, matrix.rows()));
    return x[0];
}
