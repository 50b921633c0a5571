! choldiff: derivatives of the Cholesky decomposition, for Fortran.
!
! The routines need no interface, and can be called as LAPACK's are. This module adds
! argument checking, and generic names without the first letter, such as POTRF_REV,
! which pick the routine by scalar type and integer kind. Compile it with your program.
! The names of the arguments below are their keywords.
!
! A generic name takes whole arrays, of rank 2 for a matrix and of rank 1 for one vector. To pass
! the start of a block, as in A(3,3), or an array of another rank, call the specific name.
! The routines are PURE, so DO CONCURRENT may call them.
!
!    CALL xPOTRF_FWD(UPLO, N, A, LDA, B, LDB, INFO)      x is S, D, C or Z
!    CALL xPOTRF_REV(UPLO, N, A, LDA, B, LDB, INFO)
!    CALL DPOFRT    (UPLO, N, A, LDA, B, LDB, INFO)      DPOTRF_REV, under Murray's name
!    CALL DPO2FT    (UPLO, N, A, LDA, B, LDB, INFO)      the same, unblocked
!
! With _64 after its name, each takes 64-bit integers. If those are your default, as under
! -fdefault-integer-8, call that name or the generic one: the plain one would write half of INFO.
!
! UPLO  (input) CHARACTER. Its first letter counts, in either case.
!       = 'L': Sigma = L L**H, and the lower triangles of A and B are used.
!       = 'U': Sigma = U**H U, and the upper triangles are used.
!       The other triangles are not referenced.
! N     (input) INTEGER. The order of the matrices. 0 <= N < 2**31.
! A     (input) array, dimension (LDA,N). The factor L or U from xPOTRF.
! LDA   (input) INTEGER. The leading dimension of A. LDA >= max(1,N).
! B     (input/output) array, dimension (LDB,N). It must not overlap A.
!       Forward: on entry, the triangle of a perturbation of Sigma. On exit, the
!       perturbation of the factor.
!       Reverse: on entry, the derivatives of a real function f with respect to the factor.
!       On exit, those with respect to the stored triangle of Sigma.
!       The imaginary part of the diagonal is ignored on entry and zero on exit.
! LDB   (input) INTEGER. The leading dimension of B. LDB >= max(1,N).
! INFO  (output) INTEGER. Unless it is 0, B is unchanged.
!       = 0:  successful exit.
!       = -i: argument i is illegal. XERBLA has been called.
!       = k:  A(k,k) is not finite and positive.
!       = -1010: there is no memory to work in.
!
!    CALL xPBTRF_FWD(UPLO, N, KD, AB, LDAB, B, LDB, INFO)
!    CALL xPBTRF_REV(UPLO, N, KD, AB, LDAB, B, LDB, INFO)
!
! are the same for a band. AB is the factor as xPBTRF left it, and B is stored as AB is. The corner
! of either that stands for no entry is not referenced.
!
! KD    (input) INTEGER. The diagonals beside the main one. KD >= 0.
! LDAB, LDB  (input) INTEGER. The leading dimensions of AB and B, each >= KD+1.
!
!    CALL xPSTRF_FWD(UPLO, N, A, LDA, PIV, RANK, B, LDB, INFO)
!    CALL xPSTRF_REV(UPLO, N, A, LDA, PIV, RANK, B, LDB, INFO)
!
! are the same for a pivoted factor, with its pivots and its rank held fixed. A, PIV and RANK are as
! xPSTRF left them. A sensitivity of Sigma is in Sigma's own order. One of the factor lies as the
! factor does, in the first RANK columns (rows, for 'U'); the rest of its triangle is ignored on
! entry and zero on exit.
!
! PIV   (input) INTEGER array, dimension (N). A permutation of 1 to N.
! RANK  (input) INTEGER. 0 <= RANK <= N. Only so many diagonal entries of A are judged.
!
!    CALL xPOTRS_FWD(UPLO, N, NRHS, A, LDA, B, LDB, C, LDC, D, LDD, INFO)
!    CALL xPOTRS_REV(UPLO, N, NRHS, A, LDA, B, LDB, C, LDC, D, LDD, INFO)
!    CALL xTRTRS_FWD(UPLO, TRANS, DIAG, N, NRHS, A, LDA, B, LDB, C, LDC, D, LDD, INFO)
!    CALL xTRTRS_REV(UPLO, TRANS, DIAG, N, NRHS, A, LDA, B, LDB, C, LDC, D, LDD, INFO)
!    CALL xPOTRI_FWD(UPLO, N, A, LDA, B, LDB, C, LDC, D, LDD, INFO)
!    CALL xPOTRI_REV(UPLO, N, A, LDA, B, LDB, C, LDC, D, LDD, INFO)
!
! are the rules for what LAPACK's routines compute from the factor A. X is that result: the solution,
! or the triangle of the inverse. Each leading dimension is >= max(1,N), and no output may overlap
! another array. INFO is as above. So xTRTRS's rules refuse a diagonal that is not positive, which is
! how a failed factor is known. For any other triangle, call those of xTRSM, below.
!
! TRANS (input) CHARACTER. 'N' or 'C', as was given to xTRTRS. A real type has 'T' too.
! DIAG  (input) CHARACTER. 'N'.
! NRHS  (input) INTEGER. The columns of X. NRHS >= 0.
!
! Forward:
! B     (input) array. The perturbation of the factor, from xPOTRF_FWD.
! C     (input) array. X.
! D     (input/output) array. On entry to a solve's rule, the perturbation of the right-hand side.
!       On exit, that of X.
!
! Reverse:
! B     (input) array. X.
! C     (input/output) array. On entry, the derivatives of f with respect to the stored numbers of X.
!       On exit, those with respect to the right-hand side. xPOTRI_REV uses it up.
! D     (input/output) array. Those with respect to the factor, to which the rule adds its part.
!       When every part is in, xPOTRF_REV takes the sum back to Sigma.
!
!    CALL xPBTRS_FWD(UPLO, N, KD, NRHS, AB, LDAB, ABDOT, LDABDOT, X, LDX, BDOT, LDBDOT, INFO)
!    CALL xPBTRS_REV(UPLO, N, KD, NRHS, AB, LDAB, X, LDX, XBAR, LDXBAR, ABBAR, LDABBAR, INFO)
!    CALL xTBTRS_FWD(UPLO, TRANS, DIAG, N, KD, NRHS, AB, LDAB, ABDOT, LDABDOT, X, LDX, BDOT,
!                    LDBDOT, INFO)
!    CALL xTBTRS_REV(UPLO, TRANS, DIAG, N, KD, NRHS, AB, LDAB, X, LDX, XBAR, LDXBAR, ABBAR,
!                    LDABBAR, INFO)
!
! are the rules for the solves with a band. AB is the factor as xPBTRF left it. Its perturbation
! ABDOT, and the derivatives ABBAR with respect to it, are stored as it is. BDOT and XBAR are as
! the forward D and the reverse C above.
!
!    CALL xPOLOGDET    (N, A, LDA, LOGDET, INFO)
!    CALL xPOLOGDET_FWD(N, A, LDA, ADOT, LDADOT, LOGDETDOT, INFO)
!    CALL xPOLOGDET_REV(N, WEIGHT, A, LDA, ABAR, LDABAR, INFO)
!
! give log det Sigma from the factor A, and its perturbation from that of the factor, ADOT. The last
! adds to ABAR the derivatives of WEIGHT * LOGDET with respect to the factor. They touch only
! diagonals. LOGDET, LOGDETDOT and WEIGHT are real, in the routine's precision. INFO is as above.
!
!    CALL xTRSM_FWD(SIDE, UPLO, TRANSA, DIAG, M, N, ALPHA, A, LDA, ADOT, LDADOT, X, LDX, BDOT,
!                   LDBDOT, INFO)
!    CALL xTRSM_REV(SIDE, UPLO, TRANSA, DIAG, M, N, ALPHA, A, LDA, X, LDX, XBAR, LDXBAR, ABAR,
!                   LDABAR, INFO)
!    CALL xTRMM_FWD(SIDE, UPLO, TRANSA, DIAG, M, N, ALPHA, A, LDA, ADOT, LDADOT, B, LDB, BDOT,
!                   LDBDOT, INFO)
!    CALL xTRMM_REV(SIDE, UPLO, TRANSA, DIAG, M, N, ALPHA, A, LDA, B, LDB, XBAR, LDXBAR, ABAR,
!                   LDABAR, INFO)
!    CALL xTRTRI_FWD(UPLO, DIAG, N, X, LDX, ADOT, LDADOT, INFO)
!    CALL xTRTRI_REV(UPLO, DIAG, N, X, LDX, XBAR, LDXBAR, ABAR, LDABAR, INFO)
!
! are the rules for those routines, whose own arguments come first. A is any triangle that they take:
! its diagonal may be negative or complex. A unit diagonal is neither read nor written, in any triangle.
!
! ALPHA (input) A constant. If it is zero, BDOT or XBAR becomes zero, and no other array is read.
! X     (input) array. The routine's result.
! B     (input) array. What xTRMM was given.
! ADOT  (input) array. The perturbation of A. xTRTRI_FWD overwrites it with that of X.
! BDOT  (input/output) array. On entry, the perturbation of B. On exit, that of X.
! XBAR  (input/output) array. On entry, the derivatives of f with respect to X. On exit, those with
!       respect to B. xTRTRI_REV uses it up.
! ABAR  (input/output) array. Those with respect to A, to which the rule adds its part.
! INFO  (output) INTEGER. As above, but k > 0 says that A(k,k), or for xTRTRI X(k,k), is zero or not
!       finite. The rules of xTRMM take any diagonal.
!
! Every other function of the C library is here too, and choldiff.h documents it. The routine for
! choldiff_dpotrf_batch is CHOL_DPOTRF_BATCH, with the generic name CHOL_POTRF_BATCH, and so on. Its
! arguments are those of C, under the same names, with these differences:
!
! - There is no LAYOUT, as arrays are column-major, and no INDEX_SIZE. All integers are of one kind.
! - INFO is a last argument, and gets what C returns. If that is a size or a count of something other
!   than failures, an argument before INFO gets it. A batch's list of INFO is called INFOS.
! - A pattern is a TYPE(CHOL_PATTERN). A constant such as CHOLDIFF_AMD is CHOL_AMD.
! - What may be NULL in C is OPTIONAL, except for INFOS. A string is as long as it is declared.
! - Under a generic name, a pattern's triangle has rank 1, and a batch adds one to a rank.
!
! This file is generated from crates/capi/interface/functions.toml.
module choldiff
   use, intrinsic :: iso_c_binding, only: c_char, c_double, c_float, c_int32_t, c_int64_t, c_intptr_t
   implicit none
   private

   integer, parameter, public :: chol_internal_error = -1000
   integer, parameter, public :: chol_memory_error = -1010
   integer, parameter, public :: chol_amd = 0
   integer, parameter, public :: chol_metis = 1
   integer, parameter, public :: chol_natural = 2
   integer, parameter, public :: chol_given = 3
   integer, parameter, public :: chol_auto = 4
   integer, parameter, public :: chol_limit_error = -1020
   integer, parameter, public :: chol_triangle = 0
   integer, parameter, public :: chol_symmetric = 1
   integer, parameter, public :: chol_mirrored = 2
   integer, parameter, public :: chol_factor = 3

   type, bind(c), public :: chol_pattern
      private
      integer(c_intptr_t) :: handle = 0
   end type

   public :: chol_potrf, chol_spotrf, chol_dpotrf, chol_cpotrf, chol_zpotrf, chol_spotrf_64, &
      chol_dpotrf_64, chol_cpotrf_64, chol_zpotrf_64
   interface chol_potrf
      pure subroutine chol_spotrf(uplo, n, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda
         real(c_float), intent(inout) :: a(lda, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf(uplo, n, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda
         real(c_double), intent(inout) :: a(lda, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf(uplo, n, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda
         complex(c_float), intent(inout) :: a(lda, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf(uplo, n, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda
         complex(c_double), intent(inout) :: a(lda, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotrf_64(uplo, n, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda
         real(c_float), intent(inout) :: a(lda, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_64(uplo, n, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda
         real(c_double), intent(inout) :: a(lda, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_64(uplo, n, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda
         complex(c_float), intent(inout) :: a(lda, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_64(uplo, n, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda
         complex(c_double), intent(inout) :: a(lda, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: potrf_fwd, spotrf_fwd, dpotrf_fwd, cpotrf_fwd, zpotrf_fwd, spotrf_fwd_64, &
      dpotrf_fwd_64, cpotrf_fwd_64, zpotrf_fwd_64
   interface potrf_fwd
      pure subroutine spotrf_fwd(uplo, n, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, ldb
         real(c_float), intent(in) :: a(lda, *)
         real(c_float), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dpotrf_fwd(uplo, n, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, ldb
         real(c_double), intent(in) :: a(lda, *)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine cpotrf_fwd(uplo, n, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, ldb
         complex(c_float), intent(in) :: a(lda, *)
         complex(c_float), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine zpotrf_fwd(uplo, n, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, ldb
         complex(c_double), intent(in) :: a(lda, *)
         complex(c_double), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine spotrf_fwd_64(uplo, n, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, ldb
         real(c_float), intent(in) :: a(lda, *)
         real(c_float), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dpotrf_fwd_64(uplo, n, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, ldb
         real(c_double), intent(in) :: a(lda, *)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine cpotrf_fwd_64(uplo, n, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, ldb
         complex(c_float), intent(in) :: a(lda, *)
         complex(c_float), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine zpotrf_fwd_64(uplo, n, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, ldb
         complex(c_double), intent(in) :: a(lda, *)
         complex(c_double), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: potrf_rev, spotrf_rev, dpotrf_rev, cpotrf_rev, zpotrf_rev, spotrf_rev_64, &
      dpotrf_rev_64, cpotrf_rev_64, zpotrf_rev_64
   interface potrf_rev
      pure subroutine spotrf_rev(uplo, n, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, ldb
         real(c_float), intent(in) :: a(lda, *)
         real(c_float), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dpotrf_rev(uplo, n, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, ldb
         real(c_double), intent(in) :: a(lda, *)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine cpotrf_rev(uplo, n, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, ldb
         complex(c_float), intent(in) :: a(lda, *)
         complex(c_float), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine zpotrf_rev(uplo, n, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, ldb
         complex(c_double), intent(in) :: a(lda, *)
         complex(c_double), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine spotrf_rev_64(uplo, n, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, ldb
         real(c_float), intent(in) :: a(lda, *)
         real(c_float), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dpotrf_rev_64(uplo, n, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, ldb
         real(c_double), intent(in) :: a(lda, *)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine cpotrf_rev_64(uplo, n, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, ldb
         complex(c_float), intent(in) :: a(lda, *)
         complex(c_float), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine zpotrf_rev_64(uplo, n, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, ldb
         complex(c_double), intent(in) :: a(lda, *)
         complex(c_double), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: dpofrt, dpofrt_64
   interface
      pure subroutine dpofrt(uplo, n, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, ldb
         real(c_double), intent(in) :: a(lda, *)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dpofrt_64(uplo, n, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, ldb
         real(c_double), intent(in) :: a(lda, *)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: dpo2ft, dpo2ft_64
   interface
      pure subroutine dpo2ft(uplo, n, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, ldb
         real(c_double), intent(in) :: a(lda, *)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dpo2ft_64(uplo, n, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, ldb
         real(c_double), intent(in) :: a(lda, *)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_potrf_rev_fwd, chol_spotrf_rev_fwd, chol_dpotrf_rev_fwd, chol_cpotrf_rev_fwd, &
      chol_zpotrf_rev_fwd, chol_spotrf_rev_fwd_64, chol_dpotrf_rev_fwd_64, chol_cpotrf_rev_fwd_64, &
      chol_zpotrf_rev_fwd_64
   interface chol_potrf_rev_fwd
      pure subroutine chol_spotrf_rev_fwd(uplo, n, l, ldl, ldot, ldldot, t, ldt, bardot, ldbardot, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ldl, ldldot, ldt, ldbardot
         real(c_float), intent(in) :: l(ldl, *), ldot(ldldot, *), t(ldt, *)
         real(c_float), intent(inout) :: bardot(ldbardot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_rev_fwd(uplo, n, l, ldl, ldot, ldldot, t, ldt, bardot, ldbardot, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ldl, ldldot, ldt, ldbardot
         real(c_double), intent(in) :: l(ldl, *), ldot(ldldot, *), t(ldt, *)
         real(c_double), intent(inout) :: bardot(ldbardot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_rev_fwd(uplo, n, l, ldl, ldot, ldldot, t, ldt, bardot, ldbardot, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ldl, ldldot, ldt, ldbardot
         complex(c_float), intent(in) :: l(ldl, *), ldot(ldldot, *), t(ldt, *)
         complex(c_float), intent(inout) :: bardot(ldbardot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_rev_fwd(uplo, n, l, ldl, ldot, ldldot, t, ldt, bardot, ldbardot, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ldl, ldldot, ldt, ldbardot
         complex(c_double), intent(in) :: l(ldl, *), ldot(ldldot, *), t(ldt, *)
         complex(c_double), intent(inout) :: bardot(ldbardot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotrf_rev_fwd_64(uplo, n, l, ldl, ldot, ldldot, t, ldt, bardot, &
            ldbardot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, ldl, ldldot, ldt, ldbardot
         real(c_float), intent(in) :: l(ldl, *), ldot(ldldot, *), t(ldt, *)
         real(c_float), intent(inout) :: bardot(ldbardot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_rev_fwd_64(uplo, n, l, ldl, ldot, ldldot, t, ldt, bardot, &
            ldbardot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, ldl, ldldot, ldt, ldbardot
         real(c_double), intent(in) :: l(ldl, *), ldot(ldldot, *), t(ldt, *)
         real(c_double), intent(inout) :: bardot(ldbardot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_rev_fwd_64(uplo, n, l, ldl, ldot, ldldot, t, ldt, bardot, &
            ldbardot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, ldl, ldldot, ldt, ldbardot
         complex(c_float), intent(in) :: l(ldl, *), ldot(ldldot, *), t(ldt, *)
         complex(c_float), intent(inout) :: bardot(ldbardot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_rev_fwd_64(uplo, n, l, ldl, ldot, ldldot, t, ldt, bardot, &
            ldbardot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, ldl, ldldot, ldt, ldbardot
         complex(c_double), intent(in) :: l(ldl, *), ldot(ldldot, *), t(ldt, *)
         complex(c_double), intent(inout) :: bardot(ldbardot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_potrf_batch, chol_spotrf_batch, chol_dpotrf_batch, chol_cpotrf_batch, &
      chol_zpotrf_batch, chol_spotrf_batch_64, chol_dpotrf_batch_64, chol_cpotrf_batch_64, &
      chol_zpotrf_batch_64
   interface chol_potrf_batch
      pure subroutine chol_spotrf_batch(uplo, n, a, lda, stride_a, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, stride_a, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_float), intent(inout) :: a(lda, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_batch(uplo, n, a, lda, stride_a, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, stride_a, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_double), intent(inout) :: a(lda, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_batch(uplo, n, a, lda, stride_a, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, stride_a, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_float), intent(inout) :: a(lda, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_batch(uplo, n, a, lda, stride_a, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, stride_a, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_double), intent(inout) :: a(lda, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotrf_batch_64(uplo, n, a, lda, stride_a, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, stride_a, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_float), intent(inout) :: a(lda, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_batch_64(uplo, n, a, lda, stride_a, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, stride_a, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_double), intent(inout) :: a(lda, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_batch_64(uplo, n, a, lda, stride_a, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, stride_a, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_float), intent(inout) :: a(lda, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_batch_64(uplo, n, a, lda, stride_a, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, stride_a, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_double), intent(inout) :: a(lda, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_potrf_fwd_batch, chol_spotrf_fwd_batch, chol_dpotrf_fwd_batch, &
      chol_cpotrf_fwd_batch, chol_zpotrf_fwd_batch, chol_spotrf_fwd_batch_64, &
      chol_dpotrf_fwd_batch_64, chol_cpotrf_fwd_batch_64, chol_zpotrf_fwd_batch_64
   interface chol_potrf_fwd_batch
      pure subroutine chol_spotrf_fwd_batch(uplo, n, l, ldl, stride_l, adot, ldadot, stride_adot, &
            count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ldl, stride_l, ldadot, stride_adot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: l(ldl, 1, *)
         real(c_float), intent(inout) :: adot(ldadot, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_fwd_batch(uplo, n, l, ldl, stride_l, adot, ldadot, stride_adot, &
            count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ldl, stride_l, ldadot, stride_adot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: l(ldl, 1, *)
         real(c_double), intent(inout) :: adot(ldadot, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_fwd_batch(uplo, n, l, ldl, stride_l, adot, ldadot, stride_adot, &
            count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ldl, stride_l, ldadot, stride_adot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: l(ldl, 1, *)
         complex(c_float), intent(inout) :: adot(ldadot, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_fwd_batch(uplo, n, l, ldl, stride_l, adot, ldadot, stride_adot, &
            count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ldl, stride_l, ldadot, stride_adot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: l(ldl, 1, *)
         complex(c_double), intent(inout) :: adot(ldadot, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotrf_fwd_batch_64(uplo, n, l, ldl, stride_l, adot, ldadot, &
            stride_adot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, ldl, stride_l, ldadot, stride_adot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: l(ldl, 1, *)
         real(c_float), intent(inout) :: adot(ldadot, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_fwd_batch_64(uplo, n, l, ldl, stride_l, adot, ldadot, &
            stride_adot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, ldl, stride_l, ldadot, stride_adot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: l(ldl, 1, *)
         real(c_double), intent(inout) :: adot(ldadot, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_fwd_batch_64(uplo, n, l, ldl, stride_l, adot, ldadot, &
            stride_adot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, ldl, stride_l, ldadot, stride_adot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: l(ldl, 1, *)
         complex(c_float), intent(inout) :: adot(ldadot, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_fwd_batch_64(uplo, n, l, ldl, stride_l, adot, ldadot, &
            stride_adot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, ldl, stride_l, ldadot, stride_adot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: l(ldl, 1, *)
         complex(c_double), intent(inout) :: adot(ldadot, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_potrf_rev_batch, chol_spotrf_rev_batch, chol_dpotrf_rev_batch, &
      chol_cpotrf_rev_batch, chol_zpotrf_rev_batch, chol_spotrf_rev_batch_64, &
      chol_dpotrf_rev_batch_64, chol_cpotrf_rev_batch_64, chol_zpotrf_rev_batch_64
   interface chol_potrf_rev_batch
      pure subroutine chol_spotrf_rev_batch(uplo, n, l, ldl, stride_l, abar, ldabar, stride_abar, &
            count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ldl, stride_l, ldabar, stride_abar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: l(ldl, 1, *)
         real(c_float), intent(inout) :: abar(ldabar, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_rev_batch(uplo, n, l, ldl, stride_l, abar, ldabar, stride_abar, &
            count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ldl, stride_l, ldabar, stride_abar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: l(ldl, 1, *)
         real(c_double), intent(inout) :: abar(ldabar, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_rev_batch(uplo, n, l, ldl, stride_l, abar, ldabar, stride_abar, &
            count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ldl, stride_l, ldabar, stride_abar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: l(ldl, 1, *)
         complex(c_float), intent(inout) :: abar(ldabar, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_rev_batch(uplo, n, l, ldl, stride_l, abar, ldabar, stride_abar, &
            count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ldl, stride_l, ldabar, stride_abar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: l(ldl, 1, *)
         complex(c_double), intent(inout) :: abar(ldabar, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotrf_rev_batch_64(uplo, n, l, ldl, stride_l, abar, ldabar, &
            stride_abar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, ldl, stride_l, ldabar, stride_abar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: l(ldl, 1, *)
         real(c_float), intent(inout) :: abar(ldabar, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_rev_batch_64(uplo, n, l, ldl, stride_l, abar, ldabar, &
            stride_abar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, ldl, stride_l, ldabar, stride_abar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: l(ldl, 1, *)
         real(c_double), intent(inout) :: abar(ldabar, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_rev_batch_64(uplo, n, l, ldl, stride_l, abar, ldabar, &
            stride_abar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, ldl, stride_l, ldabar, stride_abar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: l(ldl, 1, *)
         complex(c_float), intent(inout) :: abar(ldabar, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_rev_batch_64(uplo, n, l, ldl, stride_l, abar, ldabar, &
            stride_abar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, ldl, stride_l, ldabar, stride_abar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: l(ldl, 1, *)
         complex(c_double), intent(inout) :: abar(ldabar, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_version
   interface
      pure subroutine chol_version(text)
         import
         character(32), intent(out) :: text
      end subroutine
   end interface

   public :: chol_backend
   interface
      pure subroutine chol_backend(text)
         import
         character(32), intent(out) :: text
      end subroutine
   end interface

   public :: chol_block_size, chol_block_size_64
   interface chol_block_size
      pure subroutine chol_block_size(routine, n, nb, info)
         import
         character(10), intent(in) :: routine
         integer(c_int32_t), intent(in) :: n
         integer(c_int32_t), intent(out) :: nb, info
      end subroutine
      pure subroutine chol_block_size_64(routine, n, nb, info)
         import
         character(10), intent(in) :: routine
         integer(c_int64_t), intent(in) :: n
         integer(c_int64_t), intent(out) :: nb, info
      end subroutine
   end interface

   public :: chol_set_threads, chol_set_threads_64
   interface chol_set_threads
      subroutine chol_set_threads(threads, info)
         import
         integer(c_int32_t), intent(in) :: threads
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine chol_set_threads_64(threads, info)
         import
         integer(c_int64_t), intent(in) :: threads
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_threads, chol_threads_64
   interface chol_threads
      subroutine chol_threads(threads, info)
         import
         integer(c_int32_t), intent(out) :: threads, info
      end subroutine
      subroutine chol_threads_64(threads, info)
         import
         integer(c_int64_t), intent(out) :: threads, info
      end subroutine
   end interface

   public :: chol_pbtrf, chol_spbtrf, chol_dpbtrf, chol_cpbtrf, chol_zpbtrf, chol_spbtrf_64, &
      chol_dpbtrf_64, chol_cpbtrf_64, chol_zpbtrf_64
   interface chol_pbtrf
      pure subroutine chol_spbtrf(uplo, n, kd, ab, ldab, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ldab
         real(c_float), intent(inout) :: ab(ldab, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpbtrf(uplo, n, kd, ab, ldab, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ldab
         real(c_double), intent(inout) :: ab(ldab, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpbtrf(uplo, n, kd, ab, ldab, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ldab
         complex(c_float), intent(inout) :: ab(ldab, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpbtrf(uplo, n, kd, ab, ldab, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ldab
         complex(c_double), intent(inout) :: ab(ldab, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spbtrf_64(uplo, n, kd, ab, ldab, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ldab
         real(c_float), intent(inout) :: ab(ldab, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpbtrf_64(uplo, n, kd, ab, ldab, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ldab
         real(c_double), intent(inout) :: ab(ldab, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpbtrf_64(uplo, n, kd, ab, ldab, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ldab
         complex(c_float), intent(inout) :: ab(ldab, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpbtrf_64(uplo, n, kd, ab, ldab, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ldab
         complex(c_double), intent(inout) :: ab(ldab, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: pbtrf_fwd, spbtrf_fwd, dpbtrf_fwd, cpbtrf_fwd, zpbtrf_fwd, spbtrf_fwd_64, &
      dpbtrf_fwd_64, cpbtrf_fwd_64, zpbtrf_fwd_64
   interface pbtrf_fwd
      pure subroutine spbtrf_fwd(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ldab, ldb
         real(c_float), intent(in) :: ab(ldab, *)
         real(c_float), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dpbtrf_fwd(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ldab, ldb
         real(c_double), intent(in) :: ab(ldab, *)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine cpbtrf_fwd(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ldab, ldb
         complex(c_float), intent(in) :: ab(ldab, *)
         complex(c_float), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine zpbtrf_fwd(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ldab, ldb
         complex(c_double), intent(in) :: ab(ldab, *)
         complex(c_double), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine spbtrf_fwd_64(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ldab, ldb
         real(c_float), intent(in) :: ab(ldab, *)
         real(c_float), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dpbtrf_fwd_64(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ldab, ldb
         real(c_double), intent(in) :: ab(ldab, *)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine cpbtrf_fwd_64(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ldab, ldb
         complex(c_float), intent(in) :: ab(ldab, *)
         complex(c_float), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine zpbtrf_fwd_64(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ldab, ldb
         complex(c_double), intent(in) :: ab(ldab, *)
         complex(c_double), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: pbtrf_rev, spbtrf_rev, dpbtrf_rev, cpbtrf_rev, zpbtrf_rev, spbtrf_rev_64, &
      dpbtrf_rev_64, cpbtrf_rev_64, zpbtrf_rev_64
   interface pbtrf_rev
      pure subroutine spbtrf_rev(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ldab, ldb
         real(c_float), intent(in) :: ab(ldab, *)
         real(c_float), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dpbtrf_rev(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ldab, ldb
         real(c_double), intent(in) :: ab(ldab, *)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine cpbtrf_rev(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ldab, ldb
         complex(c_float), intent(in) :: ab(ldab, *)
         complex(c_float), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine zpbtrf_rev(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ldab, ldb
         complex(c_double), intent(in) :: ab(ldab, *)
         complex(c_double), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine spbtrf_rev_64(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ldab, ldb
         real(c_float), intent(in) :: ab(ldab, *)
         real(c_float), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dpbtrf_rev_64(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ldab, ldb
         real(c_double), intent(in) :: ab(ldab, *)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine cpbtrf_rev_64(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ldab, ldb
         complex(c_float), intent(in) :: ab(ldab, *)
         complex(c_float), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine zpbtrf_rev_64(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ldab, ldb
         complex(c_double), intent(in) :: ab(ldab, *)
         complex(c_double), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pbtrf_batch, chol_spbtrf_batch, chol_dpbtrf_batch, chol_cpbtrf_batch, &
      chol_zpbtrf_batch, chol_spbtrf_batch_64, chol_dpbtrf_batch_64, chol_cpbtrf_batch_64, &
      chol_zpbtrf_batch_64
   interface chol_pbtrf_batch
      pure subroutine chol_spbtrf_batch(uplo, n, kd, ab, ldab, stride_ab, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ldab, stride_ab, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_float), intent(inout) :: ab(ldab, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpbtrf_batch(uplo, n, kd, ab, ldab, stride_ab, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ldab, stride_ab, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_double), intent(inout) :: ab(ldab, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpbtrf_batch(uplo, n, kd, ab, ldab, stride_ab, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ldab, stride_ab, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_float), intent(inout) :: ab(ldab, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpbtrf_batch(uplo, n, kd, ab, ldab, stride_ab, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ldab, stride_ab, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_double), intent(inout) :: ab(ldab, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spbtrf_batch_64(uplo, n, kd, ab, ldab, stride_ab, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ldab, stride_ab, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_float), intent(inout) :: ab(ldab, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpbtrf_batch_64(uplo, n, kd, ab, ldab, stride_ab, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ldab, stride_ab, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_double), intent(inout) :: ab(ldab, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpbtrf_batch_64(uplo, n, kd, ab, ldab, stride_ab, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ldab, stride_ab, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_float), intent(inout) :: ab(ldab, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpbtrf_batch_64(uplo, n, kd, ab, ldab, stride_ab, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ldab, stride_ab, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_double), intent(inout) :: ab(ldab, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pbtrf_fwd_batch, chol_spbtrf_fwd_batch, chol_dpbtrf_fwd_batch, &
      chol_cpbtrf_fwd_batch, chol_zpbtrf_fwd_batch, chol_spbtrf_fwd_batch_64, &
      chol_dpbtrf_fwd_batch_64, chol_cpbtrf_fwd_batch_64, chol_zpbtrf_fwd_batch_64
   interface chol_pbtrf_fwd_batch
      pure subroutine chol_spbtrf_fwd_batch(uplo, n, kd, l, ldl, stride_l, abdot, ldabdot, &
            stride_abdot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ldl, stride_l, ldabdot, stride_abdot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: l(ldl, 1, *)
         real(c_float), intent(inout) :: abdot(ldabdot, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpbtrf_fwd_batch(uplo, n, kd, l, ldl, stride_l, abdot, ldabdot, &
            stride_abdot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ldl, stride_l, ldabdot, stride_abdot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: l(ldl, 1, *)
         real(c_double), intent(inout) :: abdot(ldabdot, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpbtrf_fwd_batch(uplo, n, kd, l, ldl, stride_l, abdot, ldabdot, &
            stride_abdot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ldl, stride_l, ldabdot, stride_abdot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: l(ldl, 1, *)
         complex(c_float), intent(inout) :: abdot(ldabdot, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpbtrf_fwd_batch(uplo, n, kd, l, ldl, stride_l, abdot, ldabdot, &
            stride_abdot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ldl, stride_l, ldabdot, stride_abdot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: l(ldl, 1, *)
         complex(c_double), intent(inout) :: abdot(ldabdot, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spbtrf_fwd_batch_64(uplo, n, kd, l, ldl, stride_l, abdot, ldabdot, &
            stride_abdot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ldl, stride_l, ldabdot, stride_abdot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: l(ldl, 1, *)
         real(c_float), intent(inout) :: abdot(ldabdot, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpbtrf_fwd_batch_64(uplo, n, kd, l, ldl, stride_l, abdot, ldabdot, &
            stride_abdot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ldl, stride_l, ldabdot, stride_abdot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: l(ldl, 1, *)
         real(c_double), intent(inout) :: abdot(ldabdot, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpbtrf_fwd_batch_64(uplo, n, kd, l, ldl, stride_l, abdot, ldabdot, &
            stride_abdot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ldl, stride_l, ldabdot, stride_abdot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: l(ldl, 1, *)
         complex(c_float), intent(inout) :: abdot(ldabdot, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpbtrf_fwd_batch_64(uplo, n, kd, l, ldl, stride_l, abdot, ldabdot, &
            stride_abdot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ldl, stride_l, ldabdot, stride_abdot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: l(ldl, 1, *)
         complex(c_double), intent(inout) :: abdot(ldabdot, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pbtrf_rev_batch, chol_spbtrf_rev_batch, chol_dpbtrf_rev_batch, &
      chol_cpbtrf_rev_batch, chol_zpbtrf_rev_batch, chol_spbtrf_rev_batch_64, &
      chol_dpbtrf_rev_batch_64, chol_cpbtrf_rev_batch_64, chol_zpbtrf_rev_batch_64
   interface chol_pbtrf_rev_batch
      pure subroutine chol_spbtrf_rev_batch(uplo, n, kd, l, ldl, stride_l, abbar, ldabbar, &
            stride_abbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ldl, stride_l, ldabbar, stride_abbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: l(ldl, 1, *)
         real(c_float), intent(inout) :: abbar(ldabbar, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpbtrf_rev_batch(uplo, n, kd, l, ldl, stride_l, abbar, ldabbar, &
            stride_abbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ldl, stride_l, ldabbar, stride_abbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: l(ldl, 1, *)
         real(c_double), intent(inout) :: abbar(ldabbar, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpbtrf_rev_batch(uplo, n, kd, l, ldl, stride_l, abbar, ldabbar, &
            stride_abbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ldl, stride_l, ldabbar, stride_abbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: l(ldl, 1, *)
         complex(c_float), intent(inout) :: abbar(ldabbar, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpbtrf_rev_batch(uplo, n, kd, l, ldl, stride_l, abbar, ldabbar, &
            stride_abbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ldl, stride_l, ldabbar, stride_abbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: l(ldl, 1, *)
         complex(c_double), intent(inout) :: abbar(ldabbar, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spbtrf_rev_batch_64(uplo, n, kd, l, ldl, stride_l, abbar, ldabbar, &
            stride_abbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ldl, stride_l, ldabbar, stride_abbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: l(ldl, 1, *)
         real(c_float), intent(inout) :: abbar(ldabbar, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpbtrf_rev_batch_64(uplo, n, kd, l, ldl, stride_l, abbar, ldabbar, &
            stride_abbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ldl, stride_l, ldabbar, stride_abbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: l(ldl, 1, *)
         real(c_double), intent(inout) :: abbar(ldabbar, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpbtrf_rev_batch_64(uplo, n, kd, l, ldl, stride_l, abbar, ldabbar, &
            stride_abbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ldl, stride_l, ldabbar, stride_abbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: l(ldl, 1, *)
         complex(c_float), intent(inout) :: abbar(ldabbar, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpbtrf_rev_batch_64(uplo, n, kd, l, ldl, stride_l, abbar, ldabbar, &
            stride_abbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ldl, stride_l, ldabbar, stride_abbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: l(ldl, 1, *)
         complex(c_double), intent(inout) :: abbar(ldabbar, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: pbtrs_fwd, spbtrs_fwd, dpbtrs_fwd, cpbtrs_fwd, zpbtrs_fwd, spbtrs_fwd_64, &
      dpbtrs_fwd_64, cpbtrs_fwd_64, zpbtrs_fwd_64
   interface pbtrs_fwd
      pure subroutine spbtrs_fwd(uplo, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, bdot, &
            ldbdot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         real(c_float), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         real(c_float), intent(inout) :: bdot(ldbdot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine spbtrs_fwd_vector(uplo, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, bdot, &
            ldbdot, info) bind(c, name='spbtrs_fwd_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         real(c_float), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(*)
         real(c_float), intent(inout) :: bdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dpbtrs_fwd(uplo, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, bdot, &
            ldbdot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         real(c_double), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         real(c_double), intent(inout) :: bdot(ldbdot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dpbtrs_fwd_vector(uplo, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, bdot, &
            ldbdot, info) bind(c, name='dpbtrs_fwd_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         real(c_double), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(*)
         real(c_double), intent(inout) :: bdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine cpbtrs_fwd(uplo, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, bdot, &
            ldbdot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         complex(c_float), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         complex(c_float), intent(inout) :: bdot(ldbdot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine cpbtrs_fwd_vector(uplo, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, bdot, &
            ldbdot, info) bind(c, name='cpbtrs_fwd_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         complex(c_float), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(*)
         complex(c_float), intent(inout) :: bdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine zpbtrs_fwd(uplo, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, bdot, &
            ldbdot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         complex(c_double), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         complex(c_double), intent(inout) :: bdot(ldbdot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine zpbtrs_fwd_vector(uplo, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, bdot, &
            ldbdot, info) bind(c, name='zpbtrs_fwd_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         complex(c_double), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(*)
         complex(c_double), intent(inout) :: bdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine spbtrs_fwd_64(uplo, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, bdot, &
            ldbdot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         real(c_float), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         real(c_float), intent(inout) :: bdot(ldbdot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine spbtrs_fwd_64_vector(uplo, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, &
            bdot, ldbdot, info) bind(c, name='spbtrs_fwd_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         real(c_float), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(*)
         real(c_float), intent(inout) :: bdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dpbtrs_fwd_64(uplo, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, bdot, &
            ldbdot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         real(c_double), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         real(c_double), intent(inout) :: bdot(ldbdot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dpbtrs_fwd_64_vector(uplo, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, &
            bdot, ldbdot, info) bind(c, name='dpbtrs_fwd_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         real(c_double), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(*)
         real(c_double), intent(inout) :: bdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine cpbtrs_fwd_64(uplo, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, bdot, &
            ldbdot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         complex(c_float), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         complex(c_float), intent(inout) :: bdot(ldbdot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine cpbtrs_fwd_64_vector(uplo, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, &
            bdot, ldbdot, info) bind(c, name='cpbtrs_fwd_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         complex(c_float), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(*)
         complex(c_float), intent(inout) :: bdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine zpbtrs_fwd_64(uplo, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, bdot, &
            ldbdot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         complex(c_double), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         complex(c_double), intent(inout) :: bdot(ldbdot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine zpbtrs_fwd_64_vector(uplo, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, &
            bdot, ldbdot, info) bind(c, name='zpbtrs_fwd_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         complex(c_double), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(*)
         complex(c_double), intent(inout) :: bdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: pbtrs_rev, spbtrs_rev, dpbtrs_rev, cpbtrs_rev, zpbtrs_rev, spbtrs_rev_64, &
      dpbtrs_rev_64, cpbtrs_rev_64, zpbtrs_rev_64
   interface pbtrs_rev
      pure subroutine spbtrs_rev(uplo, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, abbar, &
            ldabbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         real(c_float), intent(in) :: ab(ldab, *), x(ldx, *)
         real(c_float), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine spbtrs_rev_vector(uplo, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, abbar, &
            ldabbar, info) bind(c, name='spbtrs_rev_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         real(c_float), intent(in) :: ab(ldab, *), x(*)
         real(c_float), intent(inout) :: xbar(*), abbar(ldabbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dpbtrs_rev(uplo, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, abbar, &
            ldabbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         real(c_double), intent(in) :: ab(ldab, *), x(ldx, *)
         real(c_double), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dpbtrs_rev_vector(uplo, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, abbar, &
            ldabbar, info) bind(c, name='dpbtrs_rev_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         real(c_double), intent(in) :: ab(ldab, *), x(*)
         real(c_double), intent(inout) :: xbar(*), abbar(ldabbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine cpbtrs_rev(uplo, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, abbar, &
            ldabbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         complex(c_float), intent(in) :: ab(ldab, *), x(ldx, *)
         complex(c_float), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine cpbtrs_rev_vector(uplo, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, abbar, &
            ldabbar, info) bind(c, name='cpbtrs_rev_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         complex(c_float), intent(in) :: ab(ldab, *), x(*)
         complex(c_float), intent(inout) :: xbar(*), abbar(ldabbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine zpbtrs_rev(uplo, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, abbar, &
            ldabbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         complex(c_double), intent(in) :: ab(ldab, *), x(ldx, *)
         complex(c_double), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine zpbtrs_rev_vector(uplo, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, abbar, &
            ldabbar, info) bind(c, name='zpbtrs_rev_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         complex(c_double), intent(in) :: ab(ldab, *), x(*)
         complex(c_double), intent(inout) :: xbar(*), abbar(ldabbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine spbtrs_rev_64(uplo, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, abbar, &
            ldabbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         real(c_float), intent(in) :: ab(ldab, *), x(ldx, *)
         real(c_float), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine spbtrs_rev_64_vector(uplo, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, &
            abbar, ldabbar, info) bind(c, name='spbtrs_rev_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         real(c_float), intent(in) :: ab(ldab, *), x(*)
         real(c_float), intent(inout) :: xbar(*), abbar(ldabbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dpbtrs_rev_64(uplo, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, abbar, &
            ldabbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         real(c_double), intent(in) :: ab(ldab, *), x(ldx, *)
         real(c_double), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dpbtrs_rev_64_vector(uplo, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, &
            abbar, ldabbar, info) bind(c, name='dpbtrs_rev_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         real(c_double), intent(in) :: ab(ldab, *), x(*)
         real(c_double), intent(inout) :: xbar(*), abbar(ldabbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine cpbtrs_rev_64(uplo, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, abbar, &
            ldabbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         complex(c_float), intent(in) :: ab(ldab, *), x(ldx, *)
         complex(c_float), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine cpbtrs_rev_64_vector(uplo, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, &
            abbar, ldabbar, info) bind(c, name='cpbtrs_rev_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         complex(c_float), intent(in) :: ab(ldab, *), x(*)
         complex(c_float), intent(inout) :: xbar(*), abbar(ldabbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine zpbtrs_rev_64(uplo, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, abbar, &
            ldabbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         complex(c_double), intent(in) :: ab(ldab, *), x(ldx, *)
         complex(c_double), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine zpbtrs_rev_64_vector(uplo, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, &
            abbar, ldabbar, info) bind(c, name='zpbtrs_rev_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         complex(c_double), intent(in) :: ab(ldab, *), x(*)
         complex(c_double), intent(inout) :: xbar(*), abbar(ldabbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: tbtrs_fwd, stbtrs_fwd, dtbtrs_fwd, ctbtrs_fwd, ztbtrs_fwd, stbtrs_fwd_64, &
      dtbtrs_fwd_64, ctbtrs_fwd_64, ztbtrs_fwd_64
   interface tbtrs_fwd
      pure subroutine stbtrs_fwd(uplo, trans, diag, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, &
            bdot, ldbdot, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         real(c_float), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         real(c_float), intent(inout) :: bdot(ldbdot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine stbtrs_fwd_vector(uplo, trans, diag, n, kd, nrhs, ab, ldab, abdot, ldabdot, &
            x, ldx, bdot, ldbdot, info) bind(c, name='stbtrs_fwd_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         real(c_float), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(*)
         real(c_float), intent(inout) :: bdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dtbtrs_fwd(uplo, trans, diag, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, &
            bdot, ldbdot, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         real(c_double), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         real(c_double), intent(inout) :: bdot(ldbdot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dtbtrs_fwd_vector(uplo, trans, diag, n, kd, nrhs, ab, ldab, abdot, ldabdot, &
            x, ldx, bdot, ldbdot, info) bind(c, name='dtbtrs_fwd_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         real(c_double), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(*)
         real(c_double), intent(inout) :: bdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ctbtrs_fwd(uplo, trans, diag, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, &
            bdot, ldbdot, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         complex(c_float), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         complex(c_float), intent(inout) :: bdot(ldbdot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ctbtrs_fwd_vector(uplo, trans, diag, n, kd, nrhs, ab, ldab, abdot, ldabdot, &
            x, ldx, bdot, ldbdot, info) bind(c, name='ctbtrs_fwd_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         complex(c_float), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(*)
         complex(c_float), intent(inout) :: bdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ztbtrs_fwd(uplo, trans, diag, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, &
            bdot, ldbdot, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         complex(c_double), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         complex(c_double), intent(inout) :: bdot(ldbdot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ztbtrs_fwd_vector(uplo, trans, diag, n, kd, nrhs, ab, ldab, abdot, ldabdot, &
            x, ldx, bdot, ldbdot, info) bind(c, name='ztbtrs_fwd_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         complex(c_double), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(*)
         complex(c_double), intent(inout) :: bdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine stbtrs_fwd_64(uplo, trans, diag, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, &
            ldx, bdot, ldbdot, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         real(c_float), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         real(c_float), intent(inout) :: bdot(ldbdot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine stbtrs_fwd_64_vector(uplo, trans, diag, n, kd, nrhs, ab, ldab, abdot, &
            ldabdot, x, ldx, bdot, ldbdot, info) bind(c, name='stbtrs_fwd_64_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         real(c_float), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(*)
         real(c_float), intent(inout) :: bdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dtbtrs_fwd_64(uplo, trans, diag, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, &
            ldx, bdot, ldbdot, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         real(c_double), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         real(c_double), intent(inout) :: bdot(ldbdot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dtbtrs_fwd_64_vector(uplo, trans, diag, n, kd, nrhs, ab, ldab, abdot, &
            ldabdot, x, ldx, bdot, ldbdot, info) bind(c, name='dtbtrs_fwd_64_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         real(c_double), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(*)
         real(c_double), intent(inout) :: bdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ctbtrs_fwd_64(uplo, trans, diag, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, &
            ldx, bdot, ldbdot, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         complex(c_float), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         complex(c_float), intent(inout) :: bdot(ldbdot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ctbtrs_fwd_64_vector(uplo, trans, diag, n, kd, nrhs, ab, ldab, abdot, &
            ldabdot, x, ldx, bdot, ldbdot, info) bind(c, name='ctbtrs_fwd_64_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         complex(c_float), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(*)
         complex(c_float), intent(inout) :: bdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ztbtrs_fwd_64(uplo, trans, diag, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, &
            ldx, bdot, ldbdot, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         complex(c_double), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         complex(c_double), intent(inout) :: bdot(ldbdot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ztbtrs_fwd_64_vector(uplo, trans, diag, n, kd, nrhs, ab, ldab, abdot, &
            ldabdot, x, ldx, bdot, ldbdot, info) bind(c, name='ztbtrs_fwd_64_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         complex(c_double), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(*)
         complex(c_double), intent(inout) :: bdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: tbtrs_rev, stbtrs_rev, dtbtrs_rev, ctbtrs_rev, ztbtrs_rev, stbtrs_rev_64, &
      dtbtrs_rev_64, ctbtrs_rev_64, ztbtrs_rev_64
   interface tbtrs_rev
      pure subroutine stbtrs_rev(uplo, trans, diag, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, &
            abbar, ldabbar, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         real(c_float), intent(in) :: ab(ldab, *), x(ldx, *)
         real(c_float), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine stbtrs_rev_vector(uplo, trans, diag, n, kd, nrhs, ab, ldab, x, ldx, xbar, &
            ldxbar, abbar, ldabbar, info) bind(c, name='stbtrs_rev_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         real(c_float), intent(in) :: ab(ldab, *), x(*)
         real(c_float), intent(inout) :: xbar(*), abbar(ldabbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dtbtrs_rev(uplo, trans, diag, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, &
            abbar, ldabbar, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         real(c_double), intent(in) :: ab(ldab, *), x(ldx, *)
         real(c_double), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dtbtrs_rev_vector(uplo, trans, diag, n, kd, nrhs, ab, ldab, x, ldx, xbar, &
            ldxbar, abbar, ldabbar, info) bind(c, name='dtbtrs_rev_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         real(c_double), intent(in) :: ab(ldab, *), x(*)
         real(c_double), intent(inout) :: xbar(*), abbar(ldabbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ctbtrs_rev(uplo, trans, diag, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, &
            abbar, ldabbar, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         complex(c_float), intent(in) :: ab(ldab, *), x(ldx, *)
         complex(c_float), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ctbtrs_rev_vector(uplo, trans, diag, n, kd, nrhs, ab, ldab, x, ldx, xbar, &
            ldxbar, abbar, ldabbar, info) bind(c, name='ctbtrs_rev_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         complex(c_float), intent(in) :: ab(ldab, *), x(*)
         complex(c_float), intent(inout) :: xbar(*), abbar(ldabbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ztbtrs_rev(uplo, trans, diag, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, &
            abbar, ldabbar, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         complex(c_double), intent(in) :: ab(ldab, *), x(ldx, *)
         complex(c_double), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ztbtrs_rev_vector(uplo, trans, diag, n, kd, nrhs, ab, ldab, x, ldx, xbar, &
            ldxbar, abbar, ldabbar, info) bind(c, name='ztbtrs_rev_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         complex(c_double), intent(in) :: ab(ldab, *), x(*)
         complex(c_double), intent(inout) :: xbar(*), abbar(ldabbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine stbtrs_rev_64(uplo, trans, diag, n, kd, nrhs, ab, ldab, x, ldx, xbar, &
            ldxbar, abbar, ldabbar, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         real(c_float), intent(in) :: ab(ldab, *), x(ldx, *)
         real(c_float), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine stbtrs_rev_64_vector(uplo, trans, diag, n, kd, nrhs, ab, ldab, x, ldx, xbar, &
            ldxbar, abbar, ldabbar, info) bind(c, name='stbtrs_rev_64_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         real(c_float), intent(in) :: ab(ldab, *), x(*)
         real(c_float), intent(inout) :: xbar(*), abbar(ldabbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dtbtrs_rev_64(uplo, trans, diag, n, kd, nrhs, ab, ldab, x, ldx, xbar, &
            ldxbar, abbar, ldabbar, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         real(c_double), intent(in) :: ab(ldab, *), x(ldx, *)
         real(c_double), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dtbtrs_rev_64_vector(uplo, trans, diag, n, kd, nrhs, ab, ldab, x, ldx, xbar, &
            ldxbar, abbar, ldabbar, info) bind(c, name='dtbtrs_rev_64_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         real(c_double), intent(in) :: ab(ldab, *), x(*)
         real(c_double), intent(inout) :: xbar(*), abbar(ldabbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ctbtrs_rev_64(uplo, trans, diag, n, kd, nrhs, ab, ldab, x, ldx, xbar, &
            ldxbar, abbar, ldabbar, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         complex(c_float), intent(in) :: ab(ldab, *), x(ldx, *)
         complex(c_float), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ctbtrs_rev_64_vector(uplo, trans, diag, n, kd, nrhs, ab, ldab, x, ldx, xbar, &
            ldxbar, abbar, ldabbar, info) bind(c, name='ctbtrs_rev_64_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         complex(c_float), intent(in) :: ab(ldab, *), x(*)
         complex(c_float), intent(inout) :: xbar(*), abbar(ldabbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ztbtrs_rev_64(uplo, trans, diag, n, kd, nrhs, ab, ldab, x, ldx, xbar, &
            ldxbar, abbar, ldabbar, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         complex(c_double), intent(in) :: ab(ldab, *), x(ldx, *)
         complex(c_double), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ztbtrs_rev_64_vector(uplo, trans, diag, n, kd, nrhs, ab, ldab, x, ldx, xbar, &
            ldxbar, abbar, ldabbar, info) bind(c, name='ztbtrs_rev_64_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         complex(c_double), intent(in) :: ab(ldab, *), x(*)
         complex(c_double), intent(inout) :: xbar(*), abbar(ldabbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_sparse_pattern, chol_sparse_pattern_64
   interface chol_sparse_pattern
      pure subroutine chol_sparse_pattern(n, pointers, indices, ordering, permutation, limit, &
            pattern, info)
         import
         integer(c_int32_t), intent(in) :: n, ordering, limit, pointers(*), indices(*)
         integer(c_int32_t), intent(in), optional :: permutation(*)
         type(chol_pattern), intent(inout) :: pattern
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_sparse_pattern_64(n, pointers, indices, ordering, permutation, limit, &
            pattern, info)
         import
         integer(c_int64_t), intent(in) :: n, ordering, limit, pointers(*), indices(*)
         integer(c_int64_t), intent(in), optional :: permutation(*)
         type(chol_pattern), intent(inout) :: pattern
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_factor_pattern, chol_factor_pattern_64
   interface chol_factor_pattern
      pure subroutine chol_factor_pattern(n, pointers, indices, permutation, pattern, info)
         import
         integer(c_int32_t), intent(in) :: n, pointers(*), indices(*)
         integer(c_int32_t), intent(in), optional :: permutation(*)
         type(chol_pattern), intent(inout) :: pattern
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_factor_pattern_64(n, pointers, indices, permutation, pattern, info)
         import
         integer(c_int64_t), intent(in) :: n, pointers(*), indices(*)
         integer(c_int64_t), intent(in), optional :: permutation(*)
         type(chol_pattern), intent(inout) :: pattern
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_band_pattern, chol_band_pattern_64
   interface chol_band_pattern
      pure subroutine chol_band_pattern(uplo, n, kd, ld, pattern, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, kd, ld
         type(chol_pattern), intent(inout) :: pattern
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_band_pattern_64(uplo, n, kd, ld, pattern, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, kd, ld
         type(chol_pattern), intent(inout) :: pattern
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_dense_pattern, chol_dense_pattern_64
   interface chol_dense_pattern
      pure subroutine chol_dense_pattern(uplo, n, ld, pattern, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ld
         type(chol_pattern), intent(inout) :: pattern
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dense_pattern_64(uplo, n, ld, pattern, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, ld
         type(chol_pattern), intent(inout) :: pattern
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_block_tridiagonal_pattern, chol_block_tridiagonal_pattern_64
   interface chol_block_tridiagonal_pattern
      pure subroutine chol_block_tridiagonal_pattern(count, d, pattern, info)
         import
         integer(c_int32_t), intent(in) :: count, d
         type(chol_pattern), intent(inout) :: pattern
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_block_tridiagonal_pattern_64(count, d, pattern, info)
         import
         integer(c_int64_t), intent(in) :: count, d
         type(chol_pattern), intent(inout) :: pattern
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_free, chol_pattern_free_64
   interface chol_pattern_free
      pure subroutine chol_pattern_free(pattern, info)
         import
         type(chol_pattern), intent(inout) :: pattern
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_pattern_free_64(pattern, info)
         import
         type(chol_pattern), intent(inout) :: pattern
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_size, chol_pattern_size_64
   interface chol_pattern_size
      pure subroutine chol_pattern_size(pattern, size, info)
         import
         integer(c_int32_t), intent(out) :: size, info
         type(chol_pattern), intent(in) :: pattern
      end subroutine
      pure subroutine chol_pattern_size_64(pattern, size, info)
         import
         integer(c_int64_t), intent(out) :: size, info
         type(chol_pattern), intent(in) :: pattern
      end subroutine
   end interface

   public :: chol_pattern_factor, chol_pattern_factor_64
   interface chol_pattern_factor
      pure subroutine chol_pattern_factor(pattern, permutation, pointers, indices, entries, info)
         import
         integer(c_int32_t), intent(out) :: entries, info
         integer(c_int32_t), intent(inout), optional :: permutation(*), pointers(*), indices(*)
         type(chol_pattern), intent(in) :: pattern
      end subroutine
      pure subroutine chol_pattern_factor_64(pattern, permutation, pointers, indices, entries, &
            info)
         import
         integer(c_int64_t), intent(out) :: entries, info
         integer(c_int64_t), intent(inout), optional :: permutation(*), pointers(*), indices(*)
         type(chol_pattern), intent(in) :: pattern
      end subroutine
   end interface

   public :: chol_pattern_scatter, chol_spattern_scatter, chol_dpattern_scatter, &
      chol_cpattern_scatter, chol_zpattern_scatter, chol_spattern_scatter_64, &
      chol_dpattern_scatter_64, chol_cpattern_scatter_64, chol_zpattern_scatter_64
   interface chol_pattern_scatter
      pure subroutine chol_spattern_scatter(pattern, entries, values, a, info)
         import
         integer(c_int32_t), intent(in) :: entries
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: values(*)
         real(c_float), intent(inout) :: a(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_scatter(pattern, entries, values, a, info)
         import
         integer(c_int32_t), intent(in) :: entries
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: values(*)
         real(c_double), intent(inout) :: a(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_scatter(pattern, entries, values, a, info)
         import
         integer(c_int32_t), intent(in) :: entries
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: values(*)
         complex(c_float), intent(inout) :: a(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_scatter(pattern, entries, values, a, info)
         import
         integer(c_int32_t), intent(in) :: entries
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: values(*)
         complex(c_double), intent(inout) :: a(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_scatter_64(pattern, entries, values, a, info)
         import
         integer(c_int64_t), intent(in) :: entries
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: values(*)
         real(c_float), intent(inout) :: a(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_scatter_64(pattern, entries, values, a, info)
         import
         integer(c_int64_t), intent(in) :: entries
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: values(*)
         real(c_double), intent(inout) :: a(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_scatter_64(pattern, entries, values, a, info)
         import
         integer(c_int64_t), intent(in) :: entries
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: values(*)
         complex(c_float), intent(inout) :: a(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_scatter_64(pattern, entries, values, a, info)
         import
         integer(c_int64_t), intent(in) :: entries
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: values(*)
         complex(c_double), intent(inout) :: a(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_gather, chol_spattern_gather, chol_dpattern_gather, &
      chol_cpattern_gather, chol_zpattern_gather, chol_spattern_gather_64, &
      chol_dpattern_gather_64, chol_cpattern_gather_64, chol_zpattern_gather_64
   interface chol_pattern_gather
      pure subroutine chol_spattern_gather(pattern, entries, a, values, info)
         import
         integer(c_int32_t), intent(in) :: entries
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: a(*)
         real(c_float), intent(inout) :: values(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_gather(pattern, entries, a, values, info)
         import
         integer(c_int32_t), intent(in) :: entries
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: a(*)
         real(c_double), intent(inout) :: values(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_gather(pattern, entries, a, values, info)
         import
         integer(c_int32_t), intent(in) :: entries
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: a(*)
         complex(c_float), intent(inout) :: values(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_gather(pattern, entries, a, values, info)
         import
         integer(c_int32_t), intent(in) :: entries
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: a(*)
         complex(c_double), intent(inout) :: values(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_gather_64(pattern, entries, a, values, info)
         import
         integer(c_int64_t), intent(in) :: entries
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: a(*)
         real(c_float), intent(inout) :: values(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_gather_64(pattern, entries, a, values, info)
         import
         integer(c_int64_t), intent(in) :: entries
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: a(*)
         real(c_double), intent(inout) :: values(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_gather_64(pattern, entries, a, values, info)
         import
         integer(c_int64_t), intent(in) :: entries
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: a(*)
         complex(c_float), intent(inout) :: values(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_gather_64(pattern, entries, a, values, info)
         import
         integer(c_int64_t), intent(in) :: entries
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: a(*)
         complex(c_double), intent(inout) :: values(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_check, chol_spattern_check, chol_dpattern_check, chol_cpattern_check, &
      chol_zpattern_check, chol_spattern_check_64, chol_dpattern_check_64, chol_cpattern_check_64, &
      chol_zpattern_check_64
   interface chol_pattern_check
      pure subroutine chol_spattern_check(pattern, values, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: values(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_check(pattern, values, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: values(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_check(pattern, values, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: values(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_check(pattern, values, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: values(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_check_64(pattern, values, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: values(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_check_64(pattern, values, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: values(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_check_64(pattern, values, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: values(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_check_64(pattern, values, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: values(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_trf, chol_spattern_trf, chol_dpattern_trf, chol_cpattern_trf, &
      chol_zpattern_trf, chol_spattern_trf_64, chol_dpattern_trf_64, chol_cpattern_trf_64, &
      chol_zpattern_trf_64
   interface chol_pattern_trf
      pure subroutine chol_spattern_trf(pattern, a, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(inout) :: a(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_trf(pattern, a, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(inout) :: a(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_trf(pattern, a, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(inout) :: a(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_trf(pattern, a, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(inout) :: a(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_trf_64(pattern, a, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(inout) :: a(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_trf_64(pattern, a, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(inout) :: a(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_trf_64(pattern, a, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(inout) :: a(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_trf_64(pattern, a, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(inout) :: a(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_jitter, chol_spattern_jitter, chol_dpattern_jitter, &
      chol_cpattern_jitter, chol_zpattern_jitter, chol_spattern_jitter_64, &
      chol_dpattern_jitter_64, chol_cpattern_jitter_64, chol_zpattern_jitter_64
   interface chol_pattern_jitter
      pure subroutine chol_spattern_jitter(pattern, a, l, added, multiples, tries, scale, info)
         import
         integer(c_int32_t), intent(in), optional :: tries
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(inout) :: added, l(*)
         real(c_double), intent(in) :: scale
         real(c_float), intent(in) :: a(*)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_jitter(pattern, a, l, added, multiples, tries, scale, info)
         import
         integer(c_int32_t), intent(in), optional :: tries
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(inout) :: added, l(*)
         real(c_double), intent(in) :: scale, a(*)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_jitter(pattern, a, l, added, multiples, tries, scale, info)
         import
         integer(c_int32_t), intent(in), optional :: tries
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(inout) :: added
         real(c_double), intent(in) :: scale
         complex(c_float), intent(in) :: a(*)
         complex(c_float), intent(inout) :: l(*)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_jitter(pattern, a, l, added, multiples, tries, scale, info)
         import
         integer(c_int32_t), intent(in), optional :: tries
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(inout) :: added
         real(c_double), intent(in) :: scale
         complex(c_double), intent(in) :: a(*)
         complex(c_double), intent(inout) :: l(*)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_jitter_64(pattern, a, l, added, multiples, tries, scale, info)
         import
         integer(c_int64_t), intent(in), optional :: tries
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(inout) :: added, l(*)
         real(c_double), intent(in) :: scale
         real(c_float), intent(in) :: a(*)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_jitter_64(pattern, a, l, added, multiples, tries, scale, info)
         import
         integer(c_int64_t), intent(in), optional :: tries
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(inout) :: added, l(*)
         real(c_double), intent(in) :: scale, a(*)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_jitter_64(pattern, a, l, added, multiples, tries, scale, info)
         import
         integer(c_int64_t), intent(in), optional :: tries
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(inout) :: added
         real(c_double), intent(in) :: scale
         complex(c_float), intent(in) :: a(*)
         complex(c_float), intent(inout) :: l(*)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_jitter_64(pattern, a, l, added, multiples, tries, scale, info)
         import
         integer(c_int64_t), intent(in), optional :: tries
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(inout) :: added
         real(c_double), intent(in) :: scale
         complex(c_double), intent(in) :: a(*)
         complex(c_double), intent(inout) :: l(*)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_fwd, chol_spattern_fwd, chol_dpattern_fwd, chol_cpattern_fwd, &
      chol_zpattern_fwd, chol_spattern_fwd_64, chol_dpattern_fwd_64, chol_cpattern_fwd_64, &
      chol_zpattern_fwd_64
   interface chol_pattern_fwd
      pure subroutine chol_spattern_fwd(pattern, l, adot, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*)
         real(c_float), intent(inout) :: adot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_fwd(pattern, l, adot, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*)
         real(c_double), intent(inout) :: adot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_fwd(pattern, l, adot, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*)
         complex(c_float), intent(inout) :: adot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_fwd(pattern, l, adot, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*)
         complex(c_double), intent(inout) :: adot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_fwd_64(pattern, l, adot, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*)
         real(c_float), intent(inout) :: adot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_fwd_64(pattern, l, adot, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*)
         real(c_double), intent(inout) :: adot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_fwd_64(pattern, l, adot, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*)
         complex(c_float), intent(inout) :: adot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_fwd_64(pattern, l, adot, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*)
         complex(c_double), intent(inout) :: adot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_rev, chol_spattern_rev, chol_dpattern_rev, chol_cpattern_rev, &
      chol_zpattern_rev, chol_spattern_rev_64, chol_dpattern_rev_64, chol_cpattern_rev_64, &
      chol_zpattern_rev_64
   interface chol_pattern_rev
      pure subroutine chol_spattern_rev(pattern, l, abar, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*)
         real(c_float), intent(inout) :: abar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_rev(pattern, l, abar, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*)
         real(c_double), intent(inout) :: abar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_rev(pattern, l, abar, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*)
         complex(c_float), intent(inout) :: abar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_rev(pattern, l, abar, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*)
         complex(c_double), intent(inout) :: abar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_rev_64(pattern, l, abar, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*)
         real(c_float), intent(inout) :: abar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_rev_64(pattern, l, abar, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*)
         real(c_double), intent(inout) :: abar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_rev_64(pattern, l, abar, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*)
         complex(c_float), intent(inout) :: abar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_rev_64(pattern, l, abar, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*)
         complex(c_double), intent(inout) :: abar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_trf_batch, chol_spattern_trf_batch, chol_dpattern_trf_batch, &
      chol_cpattern_trf_batch, chol_zpattern_trf_batch, chol_spattern_trf_batch_64, &
      chol_dpattern_trf_batch_64, chol_cpattern_trf_batch_64, chol_zpattern_trf_batch_64
   interface chol_pattern_trf_batch
      pure subroutine chol_spattern_trf_batch(pattern, a, stride_a, count, infos, info)
         import
         integer(c_int32_t), intent(in) :: stride_a, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(inout) :: a(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_trf_batch(pattern, a, stride_a, count, infos, info)
         import
         integer(c_int32_t), intent(in) :: stride_a, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(inout) :: a(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_trf_batch(pattern, a, stride_a, count, infos, info)
         import
         integer(c_int32_t), intent(in) :: stride_a, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(inout) :: a(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_trf_batch(pattern, a, stride_a, count, infos, info)
         import
         integer(c_int32_t), intent(in) :: stride_a, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(inout) :: a(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_trf_batch_64(pattern, a, stride_a, count, infos, info)
         import
         integer(c_int64_t), intent(in) :: stride_a, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(inout) :: a(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_trf_batch_64(pattern, a, stride_a, count, infos, info)
         import
         integer(c_int64_t), intent(in) :: stride_a, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(inout) :: a(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_trf_batch_64(pattern, a, stride_a, count, infos, info)
         import
         integer(c_int64_t), intent(in) :: stride_a, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(inout) :: a(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_trf_batch_64(pattern, a, stride_a, count, infos, info)
         import
         integer(c_int64_t), intent(in) :: stride_a, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(inout) :: a(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_fwd_batch, chol_spattern_fwd_batch, chol_dpattern_fwd_batch, &
      chol_cpattern_fwd_batch, chol_zpattern_fwd_batch, chol_spattern_fwd_batch_64, &
      chol_dpattern_fwd_batch_64, chol_cpattern_fwd_batch_64, chol_zpattern_fwd_batch_64
   interface chol_pattern_fwd_batch
      pure subroutine chol_spattern_fwd_batch(pattern, l, stride_l, adot, stride_adot, count, &
            infos, info)
         import
         integer(c_int32_t), intent(in) :: stride_l, stride_adot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *)
         real(c_float), intent(inout) :: adot(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_fwd_batch(pattern, l, stride_l, adot, stride_adot, count, &
            infos, info)
         import
         integer(c_int32_t), intent(in) :: stride_l, stride_adot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *)
         real(c_double), intent(inout) :: adot(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_fwd_batch(pattern, l, stride_l, adot, stride_adot, count, &
            infos, info)
         import
         integer(c_int32_t), intent(in) :: stride_l, stride_adot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *)
         complex(c_float), intent(inout) :: adot(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_fwd_batch(pattern, l, stride_l, adot, stride_adot, count, &
            infos, info)
         import
         integer(c_int32_t), intent(in) :: stride_l, stride_adot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *)
         complex(c_double), intent(inout) :: adot(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_fwd_batch_64(pattern, l, stride_l, adot, stride_adot, count, &
            infos, info)
         import
         integer(c_int64_t), intent(in) :: stride_l, stride_adot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *)
         real(c_float), intent(inout) :: adot(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_fwd_batch_64(pattern, l, stride_l, adot, stride_adot, count, &
            infos, info)
         import
         integer(c_int64_t), intent(in) :: stride_l, stride_adot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *)
         real(c_double), intent(inout) :: adot(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_fwd_batch_64(pattern, l, stride_l, adot, stride_adot, count, &
            infos, info)
         import
         integer(c_int64_t), intent(in) :: stride_l, stride_adot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *)
         complex(c_float), intent(inout) :: adot(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_fwd_batch_64(pattern, l, stride_l, adot, stride_adot, count, &
            infos, info)
         import
         integer(c_int64_t), intent(in) :: stride_l, stride_adot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *)
         complex(c_double), intent(inout) :: adot(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_rev_batch, chol_spattern_rev_batch, chol_dpattern_rev_batch, &
      chol_cpattern_rev_batch, chol_zpattern_rev_batch, chol_spattern_rev_batch_64, &
      chol_dpattern_rev_batch_64, chol_cpattern_rev_batch_64, chol_zpattern_rev_batch_64
   interface chol_pattern_rev_batch
      pure subroutine chol_spattern_rev_batch(pattern, l, stride_l, abar, stride_abar, count, &
            infos, info)
         import
         integer(c_int32_t), intent(in) :: stride_l, stride_abar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *)
         real(c_float), intent(inout) :: abar(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_rev_batch(pattern, l, stride_l, abar, stride_abar, count, &
            infos, info)
         import
         integer(c_int32_t), intent(in) :: stride_l, stride_abar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *)
         real(c_double), intent(inout) :: abar(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_rev_batch(pattern, l, stride_l, abar, stride_abar, count, &
            infos, info)
         import
         integer(c_int32_t), intent(in) :: stride_l, stride_abar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *)
         complex(c_float), intent(inout) :: abar(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_rev_batch(pattern, l, stride_l, abar, stride_abar, count, &
            infos, info)
         import
         integer(c_int32_t), intent(in) :: stride_l, stride_abar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *)
         complex(c_double), intent(inout) :: abar(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_rev_batch_64(pattern, l, stride_l, abar, stride_abar, count, &
            infos, info)
         import
         integer(c_int64_t), intent(in) :: stride_l, stride_abar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *)
         real(c_float), intent(inout) :: abar(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_rev_batch_64(pattern, l, stride_l, abar, stride_abar, count, &
            infos, info)
         import
         integer(c_int64_t), intent(in) :: stride_l, stride_abar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *)
         real(c_double), intent(inout) :: abar(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_rev_batch_64(pattern, l, stride_l, abar, stride_abar, count, &
            infos, info)
         import
         integer(c_int64_t), intent(in) :: stride_l, stride_abar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *)
         complex(c_float), intent(inout) :: abar(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_rev_batch_64(pattern, l, stride_l, abar, stride_abar, count, &
            infos, info)
         import
         integer(c_int64_t), intent(in) :: stride_l, stride_abar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *)
         complex(c_double), intent(inout) :: abar(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_jitter_batch, chol_spattern_jitter_batch, chol_dpattern_jitter_batch, &
      chol_cpattern_jitter_batch, chol_zpattern_jitter_batch, chol_spattern_jitter_batch_64, &
      chol_dpattern_jitter_batch_64, chol_cpattern_jitter_batch_64, chol_zpattern_jitter_batch_64
   interface chol_pattern_jitter_batch
      pure subroutine chol_spattern_jitter_batch(pattern, a, stride_a, l, stride_l, added, &
            multiples, tries, count, infos, info)
         import
         integer(c_int32_t), intent(in) :: stride_a, stride_l, count
         integer(c_int32_t), intent(in), optional :: tries
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: a(1, *)
         real(c_float), intent(inout) :: l(1, *), added(*)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_jitter_batch(pattern, a, stride_a, l, stride_l, added, &
            multiples, tries, count, infos, info)
         import
         integer(c_int32_t), intent(in) :: stride_a, stride_l, count
         integer(c_int32_t), intent(in), optional :: tries
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: a(1, *)
         real(c_double), intent(inout) :: l(1, *), added(*)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_jitter_batch(pattern, a, stride_a, l, stride_l, added, &
            multiples, tries, count, infos, info)
         import
         integer(c_int32_t), intent(in) :: stride_a, stride_l, count
         integer(c_int32_t), intent(in), optional :: tries
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: a(1, *)
         complex(c_float), intent(inout) :: l(1, *)
         real(c_float), intent(inout) :: added(*)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_jitter_batch(pattern, a, stride_a, l, stride_l, added, &
            multiples, tries, count, infos, info)
         import
         integer(c_int32_t), intent(in) :: stride_a, stride_l, count
         integer(c_int32_t), intent(in), optional :: tries
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: a(1, *)
         complex(c_double), intent(inout) :: l(1, *)
         real(c_double), intent(inout) :: added(*)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_jitter_batch_64(pattern, a, stride_a, l, stride_l, added, &
            multiples, tries, count, infos, info)
         import
         integer(c_int64_t), intent(in) :: stride_a, stride_l, count
         integer(c_int64_t), intent(in), optional :: tries
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: a(1, *)
         real(c_float), intent(inout) :: l(1, *), added(*)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_jitter_batch_64(pattern, a, stride_a, l, stride_l, added, &
            multiples, tries, count, infos, info)
         import
         integer(c_int64_t), intent(in) :: stride_a, stride_l, count
         integer(c_int64_t), intent(in), optional :: tries
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: a(1, *)
         real(c_double), intent(inout) :: l(1, *), added(*)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_jitter_batch_64(pattern, a, stride_a, l, stride_l, added, &
            multiples, tries, count, infos, info)
         import
         integer(c_int64_t), intent(in) :: stride_a, stride_l, count
         integer(c_int64_t), intent(in), optional :: tries
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: a(1, *)
         complex(c_float), intent(inout) :: l(1, *)
         real(c_float), intent(inout) :: added(*)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_jitter_batch_64(pattern, a, stride_a, l, stride_l, added, &
            multiples, tries, count, infos, info)
         import
         integer(c_int64_t), intent(in) :: stride_a, stride_l, count
         integer(c_int64_t), intent(in), optional :: tries
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: a(1, *)
         complex(c_double), intent(inout) :: l(1, *)
         real(c_double), intent(inout) :: added(*)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_solve_batch, chol_spattern_solve_batch, chol_dpattern_solve_batch, &
      chol_cpattern_solve_batch, chol_zpattern_solve_batch, chol_spattern_solve_batch_64, &
      chol_dpattern_solve_batch_64, chol_cpattern_solve_batch_64, chol_zpattern_solve_batch_64
   interface chol_pattern_solve_batch
      pure subroutine chol_spattern_solve_batch(pattern, job, nrhs, l, stride_l, b, ldb, stride_b, &
            count, infos, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldb, stride_b, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *)
         real(c_float), intent(inout) :: b(ldb, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_solve_batch_vector(pattern, job, nrhs, l, stride_l, b, ldb, &
            stride_b, count, infos, info) bind(c, name='chol_spattern_solve_batch_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldb, stride_b, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *)
         real(c_float), intent(inout) :: b(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_batch(pattern, job, nrhs, l, stride_l, b, ldb, stride_b, &
            count, infos, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldb, stride_b, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *)
         real(c_double), intent(inout) :: b(ldb, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_batch_vector(pattern, job, nrhs, l, stride_l, b, ldb, &
            stride_b, count, infos, info) bind(c, name='chol_dpattern_solve_batch_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldb, stride_b, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *)
         real(c_double), intent(inout) :: b(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_batch(pattern, job, nrhs, l, stride_l, b, ldb, stride_b, &
            count, infos, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldb, stride_b, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *)
         complex(c_float), intent(inout) :: b(ldb, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_batch_vector(pattern, job, nrhs, l, stride_l, b, ldb, &
            stride_b, count, infos, info) bind(c, name='chol_cpattern_solve_batch_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldb, stride_b, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *)
         complex(c_float), intent(inout) :: b(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_batch(pattern, job, nrhs, l, stride_l, b, ldb, stride_b, &
            count, infos, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldb, stride_b, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *)
         complex(c_double), intent(inout) :: b(ldb, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_batch_vector(pattern, job, nrhs, l, stride_l, b, ldb, &
            stride_b, count, infos, info) bind(c, name='chol_zpattern_solve_batch_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldb, stride_b, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *)
         complex(c_double), intent(inout) :: b(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_solve_batch_64(pattern, job, nrhs, l, stride_l, b, ldb, &
            stride_b, count, infos, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldb, stride_b, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *)
         real(c_float), intent(inout) :: b(ldb, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_solve_batch_64_vector(pattern, job, nrhs, l, stride_l, b, ldb, &
            stride_b, count, infos, info) bind(c, name='chol_spattern_solve_batch_64_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldb, stride_b, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *)
         real(c_float), intent(inout) :: b(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_batch_64(pattern, job, nrhs, l, stride_l, b, ldb, &
            stride_b, count, infos, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldb, stride_b, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *)
         real(c_double), intent(inout) :: b(ldb, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_batch_64_vector(pattern, job, nrhs, l, stride_l, b, ldb, &
            stride_b, count, infos, info) bind(c, name='chol_dpattern_solve_batch_64_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldb, stride_b, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *)
         real(c_double), intent(inout) :: b(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_batch_64(pattern, job, nrhs, l, stride_l, b, ldb, &
            stride_b, count, infos, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldb, stride_b, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *)
         complex(c_float), intent(inout) :: b(ldb, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_batch_64_vector(pattern, job, nrhs, l, stride_l, b, ldb, &
            stride_b, count, infos, info) bind(c, name='chol_cpattern_solve_batch_64_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldb, stride_b, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *)
         complex(c_float), intent(inout) :: b(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_batch_64(pattern, job, nrhs, l, stride_l, b, ldb, &
            stride_b, count, infos, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldb, stride_b, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *)
         complex(c_double), intent(inout) :: b(ldb, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_batch_64_vector(pattern, job, nrhs, l, stride_l, b, ldb, &
            stride_b, count, infos, info) bind(c, name='chol_zpattern_solve_batch_64_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldb, stride_b, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *)
         complex(c_double), intent(inout) :: b(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_solve_fwd_batch, chol_spattern_solve_fwd_batch, &
      chol_dpattern_solve_fwd_batch, chol_cpattern_solve_fwd_batch, chol_zpattern_solve_fwd_batch, &
      chol_spattern_solve_fwd_batch_64, chol_dpattern_solve_fwd_batch_64, &
      chol_cpattern_solve_fwd_batch_64, chol_zpattern_solve_fwd_batch_64
   interface chol_pattern_solve_fwd_batch
      pure subroutine chol_spattern_solve_fwd_batch(pattern, job, nrhs, l, stride_l, solution, &
            ldsolution, stride_solution, ldot, stride_ldot, bdot, ldbdot, stride_bdot, count, &
            infos, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *), solution(ldsolution, 1, *), ldot(1, *)
         real(c_float), intent(inout) :: bdot(ldbdot, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_solve_fwd_batch_vector(pattern, job, nrhs, l, stride_l, &
            solution, ldsolution, stride_solution, ldot, stride_ldot, bdot, ldbdot, stride_bdot, &
            count, infos, info) bind(c, name='chol_spattern_solve_fwd_batch_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *), solution(1, *), ldot(1, *)
         real(c_float), intent(inout) :: bdot(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_fwd_batch(pattern, job, nrhs, l, stride_l, solution, &
            ldsolution, stride_solution, ldot, stride_ldot, bdot, ldbdot, stride_bdot, count, &
            infos, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *), solution(ldsolution, 1, *), ldot(1, *)
         real(c_double), intent(inout) :: bdot(ldbdot, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_fwd_batch_vector(pattern, job, nrhs, l, stride_l, &
            solution, ldsolution, stride_solution, ldot, stride_ldot, bdot, ldbdot, stride_bdot, &
            count, infos, info) bind(c, name='chol_dpattern_solve_fwd_batch_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *), solution(1, *), ldot(1, *)
         real(c_double), intent(inout) :: bdot(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_fwd_batch(pattern, job, nrhs, l, stride_l, solution, &
            ldsolution, stride_solution, ldot, stride_ldot, bdot, ldbdot, stride_bdot, count, &
            infos, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *), solution(ldsolution, 1, *), ldot(1, *)
         complex(c_float), intent(inout) :: bdot(ldbdot, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_fwd_batch_vector(pattern, job, nrhs, l, stride_l, &
            solution, ldsolution, stride_solution, ldot, stride_ldot, bdot, ldbdot, stride_bdot, &
            count, infos, info) bind(c, name='chol_cpattern_solve_fwd_batch_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *), solution(1, *), ldot(1, *)
         complex(c_float), intent(inout) :: bdot(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_fwd_batch(pattern, job, nrhs, l, stride_l, solution, &
            ldsolution, stride_solution, ldot, stride_ldot, bdot, ldbdot, stride_bdot, count, &
            infos, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *), solution(ldsolution, 1, *), ldot(1, *)
         complex(c_double), intent(inout) :: bdot(ldbdot, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_fwd_batch_vector(pattern, job, nrhs, l, stride_l, &
            solution, ldsolution, stride_solution, ldot, stride_ldot, bdot, ldbdot, stride_bdot, &
            count, infos, info) bind(c, name='chol_zpattern_solve_fwd_batch_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *), solution(1, *), ldot(1, *)
         complex(c_double), intent(inout) :: bdot(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_solve_fwd_batch_64(pattern, job, nrhs, l, stride_l, solution, &
            ldsolution, stride_solution, ldot, stride_ldot, bdot, ldbdot, stride_bdot, count, &
            infos, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *), solution(ldsolution, 1, *), ldot(1, *)
         real(c_float), intent(inout) :: bdot(ldbdot, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_solve_fwd_batch_64_vector(pattern, job, nrhs, l, stride_l, &
            solution, ldsolution, stride_solution, ldot, stride_ldot, bdot, ldbdot, stride_bdot, &
            count, infos, info) bind(c, name='chol_spattern_solve_fwd_batch_64_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *), solution(1, *), ldot(1, *)
         real(c_float), intent(inout) :: bdot(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_fwd_batch_64(pattern, job, nrhs, l, stride_l, solution, &
            ldsolution, stride_solution, ldot, stride_ldot, bdot, ldbdot, stride_bdot, count, &
            infos, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *), solution(ldsolution, 1, *), ldot(1, *)
         real(c_double), intent(inout) :: bdot(ldbdot, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_fwd_batch_64_vector(pattern, job, nrhs, l, stride_l, &
            solution, ldsolution, stride_solution, ldot, stride_ldot, bdot, ldbdot, stride_bdot, &
            count, infos, info) bind(c, name='chol_dpattern_solve_fwd_batch_64_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *), solution(1, *), ldot(1, *)
         real(c_double), intent(inout) :: bdot(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_fwd_batch_64(pattern, job, nrhs, l, stride_l, solution, &
            ldsolution, stride_solution, ldot, stride_ldot, bdot, ldbdot, stride_bdot, count, &
            infos, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *), solution(ldsolution, 1, *), ldot(1, *)
         complex(c_float), intent(inout) :: bdot(ldbdot, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_fwd_batch_64_vector(pattern, job, nrhs, l, stride_l, &
            solution, ldsolution, stride_solution, ldot, stride_ldot, bdot, ldbdot, stride_bdot, &
            count, infos, info) bind(c, name='chol_cpattern_solve_fwd_batch_64_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *), solution(1, *), ldot(1, *)
         complex(c_float), intent(inout) :: bdot(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_fwd_batch_64(pattern, job, nrhs, l, stride_l, solution, &
            ldsolution, stride_solution, ldot, stride_ldot, bdot, ldbdot, stride_bdot, count, &
            infos, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *), solution(ldsolution, 1, *), ldot(1, *)
         complex(c_double), intent(inout) :: bdot(ldbdot, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_fwd_batch_64_vector(pattern, job, nrhs, l, stride_l, &
            solution, ldsolution, stride_solution, ldot, stride_ldot, bdot, ldbdot, stride_bdot, &
            count, infos, info) bind(c, name='chol_zpattern_solve_fwd_batch_64_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *), solution(1, *), ldot(1, *)
         complex(c_double), intent(inout) :: bdot(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_solve_rev_batch, chol_spattern_solve_rev_batch, &
      chol_dpattern_solve_rev_batch, chol_cpattern_solve_rev_batch, chol_zpattern_solve_rev_batch, &
      chol_spattern_solve_rev_batch_64, chol_dpattern_solve_rev_batch_64, &
      chol_cpattern_solve_rev_batch_64, chol_zpattern_solve_rev_batch_64
   interface chol_pattern_solve_rev_batch
      pure subroutine chol_spattern_solve_rev_batch(pattern, job, nrhs, l, stride_l, solution, &
            ldsolution, stride_solution, lbar, stride_lbar, xbar, ldxbar, stride_xbar, count, &
            infos, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *), solution(ldsolution, 1, *)
         real(c_float), intent(inout) :: lbar(1, *), xbar(ldxbar, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_solve_rev_batch_vector(pattern, job, nrhs, l, stride_l, &
            solution, ldsolution, stride_solution, lbar, stride_lbar, xbar, ldxbar, stride_xbar, &
            count, infos, info) bind(c, name='chol_spattern_solve_rev_batch_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *), solution(1, *)
         real(c_float), intent(inout) :: lbar(1, *), xbar(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_rev_batch(pattern, job, nrhs, l, stride_l, solution, &
            ldsolution, stride_solution, lbar, stride_lbar, xbar, ldxbar, stride_xbar, count, &
            infos, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *), solution(ldsolution, 1, *)
         real(c_double), intent(inout) :: lbar(1, *), xbar(ldxbar, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_rev_batch_vector(pattern, job, nrhs, l, stride_l, &
            solution, ldsolution, stride_solution, lbar, stride_lbar, xbar, ldxbar, stride_xbar, &
            count, infos, info) bind(c, name='chol_dpattern_solve_rev_batch_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *), solution(1, *)
         real(c_double), intent(inout) :: lbar(1, *), xbar(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_rev_batch(pattern, job, nrhs, l, stride_l, solution, &
            ldsolution, stride_solution, lbar, stride_lbar, xbar, ldxbar, stride_xbar, count, &
            infos, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *), solution(ldsolution, 1, *)
         complex(c_float), intent(inout) :: lbar(1, *), xbar(ldxbar, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_rev_batch_vector(pattern, job, nrhs, l, stride_l, &
            solution, ldsolution, stride_solution, lbar, stride_lbar, xbar, ldxbar, stride_xbar, &
            count, infos, info) bind(c, name='chol_cpattern_solve_rev_batch_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *), solution(1, *)
         complex(c_float), intent(inout) :: lbar(1, *), xbar(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_rev_batch(pattern, job, nrhs, l, stride_l, solution, &
            ldsolution, stride_solution, lbar, stride_lbar, xbar, ldxbar, stride_xbar, count, &
            infos, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *), solution(ldsolution, 1, *)
         complex(c_double), intent(inout) :: lbar(1, *), xbar(ldxbar, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_rev_batch_vector(pattern, job, nrhs, l, stride_l, &
            solution, ldsolution, stride_solution, lbar, stride_lbar, xbar, ldxbar, stride_xbar, &
            count, infos, info) bind(c, name='chol_zpattern_solve_rev_batch_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *), solution(1, *)
         complex(c_double), intent(inout) :: lbar(1, *), xbar(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_solve_rev_batch_64(pattern, job, nrhs, l, stride_l, solution, &
            ldsolution, stride_solution, lbar, stride_lbar, xbar, ldxbar, stride_xbar, count, &
            infos, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *), solution(ldsolution, 1, *)
         real(c_float), intent(inout) :: lbar(1, *), xbar(ldxbar, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_solve_rev_batch_64_vector(pattern, job, nrhs, l, stride_l, &
            solution, ldsolution, stride_solution, lbar, stride_lbar, xbar, ldxbar, stride_xbar, &
            count, infos, info) bind(c, name='chol_spattern_solve_rev_batch_64_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *), solution(1, *)
         real(c_float), intent(inout) :: lbar(1, *), xbar(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_rev_batch_64(pattern, job, nrhs, l, stride_l, solution, &
            ldsolution, stride_solution, lbar, stride_lbar, xbar, ldxbar, stride_xbar, count, &
            infos, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *), solution(ldsolution, 1, *)
         real(c_double), intent(inout) :: lbar(1, *), xbar(ldxbar, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_rev_batch_64_vector(pattern, job, nrhs, l, stride_l, &
            solution, ldsolution, stride_solution, lbar, stride_lbar, xbar, ldxbar, stride_xbar, &
            count, infos, info) bind(c, name='chol_dpattern_solve_rev_batch_64_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *), solution(1, *)
         real(c_double), intent(inout) :: lbar(1, *), xbar(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_rev_batch_64(pattern, job, nrhs, l, stride_l, solution, &
            ldsolution, stride_solution, lbar, stride_lbar, xbar, ldxbar, stride_xbar, count, &
            infos, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *), solution(ldsolution, 1, *)
         complex(c_float), intent(inout) :: lbar(1, *), xbar(ldxbar, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_rev_batch_64_vector(pattern, job, nrhs, l, stride_l, &
            solution, ldsolution, stride_solution, lbar, stride_lbar, xbar, ldxbar, stride_xbar, &
            count, infos, info) bind(c, name='chol_cpattern_solve_rev_batch_64_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *), solution(1, *)
         complex(c_float), intent(inout) :: lbar(1, *), xbar(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_rev_batch_64(pattern, job, nrhs, l, stride_l, solution, &
            ldsolution, stride_solution, lbar, stride_lbar, xbar, ldxbar, stride_xbar, count, &
            infos, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *), solution(ldsolution, 1, *)
         complex(c_double), intent(inout) :: lbar(1, *), xbar(ldxbar, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_rev_batch_64_vector(pattern, job, nrhs, l, stride_l, &
            solution, ldsolution, stride_solution, lbar, stride_lbar, xbar, ldxbar, stride_xbar, &
            count, infos, info) bind(c, name='chol_zpattern_solve_rev_batch_64_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *), solution(1, *)
         complex(c_double), intent(inout) :: lbar(1, *), xbar(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_rev_fwd, chol_spattern_rev_fwd, chol_dpattern_rev_fwd, &
      chol_cpattern_rev_fwd, chol_zpattern_rev_fwd, chol_spattern_rev_fwd_64, &
      chol_dpattern_rev_fwd_64, chol_cpattern_rev_fwd_64, chol_zpattern_rev_fwd_64
   interface chol_pattern_rev_fwd
      pure subroutine chol_spattern_rev_fwd(pattern, l, ldot, t, bardot, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), ldot(*), t(*)
         real(c_float), intent(inout) :: bardot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_rev_fwd(pattern, l, ldot, t, bardot, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), ldot(*), t(*)
         real(c_double), intent(inout) :: bardot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_rev_fwd(pattern, l, ldot, t, bardot, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), ldot(*), t(*)
         complex(c_float), intent(inout) :: bardot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_rev_fwd(pattern, l, ldot, t, bardot, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), ldot(*), t(*)
         complex(c_double), intent(inout) :: bardot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_rev_fwd_64(pattern, l, ldot, t, bardot, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), ldot(*), t(*)
         real(c_float), intent(inout) :: bardot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_rev_fwd_64(pattern, l, ldot, t, bardot, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), ldot(*), t(*)
         real(c_double), intent(inout) :: bardot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_rev_fwd_64(pattern, l, ldot, t, bardot, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), ldot(*), t(*)
         complex(c_float), intent(inout) :: bardot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_rev_fwd_64(pattern, l, ldot, t, bardot, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), ldot(*), t(*)
         complex(c_double), intent(inout) :: bardot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_logdensity, chol_spattern_logdensity, chol_dpattern_logdensity, &
      chol_cpattern_logdensity, chol_zpattern_logdensity, chol_spattern_logdensity_64, &
      chol_dpattern_logdensity_64, chol_cpattern_logdensity_64, chol_zpattern_logdensity_64
   interface chol_pattern_logdensity
      pure subroutine chol_spattern_logdensity(pattern, l, nrhs, y, ldy, density, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(inout) :: density, y(ldy, *)
         real(c_float), intent(in) :: l(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_logdensity_vector(pattern, l, nrhs, y, ldy, density, info) &
            bind(c, name='chol_spattern_logdensity_')
         import
         integer(c_int32_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(inout) :: density, y(*)
         real(c_float), intent(in) :: l(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_logdensity(pattern, l, nrhs, y, ldy, density, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(inout) :: density, y(ldy, *)
         real(c_double), intent(in) :: l(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_logdensity_vector(pattern, l, nrhs, y, ldy, density, info) &
            bind(c, name='chol_dpattern_logdensity_')
         import
         integer(c_int32_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(inout) :: density, y(*)
         real(c_double), intent(in) :: l(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_logdensity(pattern, l, nrhs, y, ldy, density, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(inout) :: density
         complex(c_float), intent(in) :: l(*)
         complex(c_float), intent(inout) :: y(ldy, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_logdensity_vector(pattern, l, nrhs, y, ldy, density, info) &
            bind(c, name='chol_cpattern_logdensity_')
         import
         integer(c_int32_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(inout) :: density
         complex(c_float), intent(in) :: l(*)
         complex(c_float), intent(inout) :: y(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_logdensity(pattern, l, nrhs, y, ldy, density, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(inout) :: density
         complex(c_double), intent(in) :: l(*)
         complex(c_double), intent(inout) :: y(ldy, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_logdensity_vector(pattern, l, nrhs, y, ldy, density, info) &
            bind(c, name='chol_zpattern_logdensity_')
         import
         integer(c_int32_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(inout) :: density
         complex(c_double), intent(in) :: l(*)
         complex(c_double), intent(inout) :: y(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_logdensity_64(pattern, l, nrhs, y, ldy, density, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(inout) :: density, y(ldy, *)
         real(c_float), intent(in) :: l(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_logdensity_64_vector(pattern, l, nrhs, y, ldy, density, info) &
            bind(c, name='chol_spattern_logdensity_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(inout) :: density, y(*)
         real(c_float), intent(in) :: l(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_logdensity_64(pattern, l, nrhs, y, ldy, density, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(inout) :: density, y(ldy, *)
         real(c_double), intent(in) :: l(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_logdensity_64_vector(pattern, l, nrhs, y, ldy, density, info) &
            bind(c, name='chol_dpattern_logdensity_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(inout) :: density, y(*)
         real(c_double), intent(in) :: l(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_logdensity_64(pattern, l, nrhs, y, ldy, density, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(inout) :: density
         complex(c_float), intent(in) :: l(*)
         complex(c_float), intent(inout) :: y(ldy, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_logdensity_64_vector(pattern, l, nrhs, y, ldy, density, info) &
            bind(c, name='chol_cpattern_logdensity_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(inout) :: density
         complex(c_float), intent(in) :: l(*)
         complex(c_float), intent(inout) :: y(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_logdensity_64(pattern, l, nrhs, y, ldy, density, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(inout) :: density
         complex(c_double), intent(in) :: l(*)
         complex(c_double), intent(inout) :: y(ldy, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_logdensity_64_vector(pattern, l, nrhs, y, ldy, density, info) &
            bind(c, name='chol_zpattern_logdensity_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(inout) :: density
         complex(c_double), intent(in) :: l(*)
         complex(c_double), intent(inout) :: y(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_logdensity_gradient, chol_spattern_logdensity_gradient, &
      chol_dpattern_logdensity_gradient, chol_cpattern_logdensity_gradient, &
      chol_zpattern_logdensity_gradient, chol_spattern_logdensity_gradient_64, &
      chol_dpattern_logdensity_gradient_64, chol_cpattern_logdensity_gradient_64, &
      chol_zpattern_logdensity_gradient_64
   interface chol_pattern_logdensity_gradient
      pure subroutine chol_spattern_logdensity_gradient(pattern, l, nrhs, y, ldy, density, t, &
            info)
         import
         integer(c_int32_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(inout) :: density, y(ldy, *), t(*)
         real(c_float), intent(in) :: l(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_logdensity_gradient_vector(pattern, l, nrhs, y, ldy, density, &
            t, info) bind(c, name='chol_spattern_logdensity_gradient_')
         import
         integer(c_int32_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(inout) :: density, y(*), t(*)
         real(c_float), intent(in) :: l(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_logdensity_gradient(pattern, l, nrhs, y, ldy, density, t, &
            info)
         import
         integer(c_int32_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(inout) :: density, y(ldy, *), t(*)
         real(c_double), intent(in) :: l(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_logdensity_gradient_vector(pattern, l, nrhs, y, ldy, density, &
            t, info) bind(c, name='chol_dpattern_logdensity_gradient_')
         import
         integer(c_int32_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(inout) :: density, y(*), t(*)
         real(c_double), intent(in) :: l(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_logdensity_gradient(pattern, l, nrhs, y, ldy, density, t, &
            info)
         import
         integer(c_int32_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(inout) :: density
         complex(c_float), intent(in) :: l(*)
         complex(c_float), intent(inout) :: y(ldy, *), t(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_logdensity_gradient_vector(pattern, l, nrhs, y, ldy, density, &
            t, info) bind(c, name='chol_cpattern_logdensity_gradient_')
         import
         integer(c_int32_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(inout) :: density
         complex(c_float), intent(in) :: l(*)
         complex(c_float), intent(inout) :: y(*), t(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_logdensity_gradient(pattern, l, nrhs, y, ldy, density, t, &
            info)
         import
         integer(c_int32_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(inout) :: density
         complex(c_double), intent(in) :: l(*)
         complex(c_double), intent(inout) :: y(ldy, *), t(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_logdensity_gradient_vector(pattern, l, nrhs, y, ldy, density, &
            t, info) bind(c, name='chol_zpattern_logdensity_gradient_')
         import
         integer(c_int32_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(inout) :: density
         complex(c_double), intent(in) :: l(*)
         complex(c_double), intent(inout) :: y(*), t(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_logdensity_gradient_64(pattern, l, nrhs, y, ldy, density, t, &
            info)
         import
         integer(c_int64_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(inout) :: density, y(ldy, *), t(*)
         real(c_float), intent(in) :: l(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_logdensity_gradient_64_vector(pattern, l, nrhs, y, ldy, &
            density, t, info) bind(c, name='chol_spattern_logdensity_gradient_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(inout) :: density, y(*), t(*)
         real(c_float), intent(in) :: l(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_logdensity_gradient_64(pattern, l, nrhs, y, ldy, density, t, &
            info)
         import
         integer(c_int64_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(inout) :: density, y(ldy, *), t(*)
         real(c_double), intent(in) :: l(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_logdensity_gradient_64_vector(pattern, l, nrhs, y, ldy, &
            density, t, info) bind(c, name='chol_dpattern_logdensity_gradient_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(inout) :: density, y(*), t(*)
         real(c_double), intent(in) :: l(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_logdensity_gradient_64(pattern, l, nrhs, y, ldy, density, t, &
            info)
         import
         integer(c_int64_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(inout) :: density
         complex(c_float), intent(in) :: l(*)
         complex(c_float), intent(inout) :: y(ldy, *), t(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_logdensity_gradient_64_vector(pattern, l, nrhs, y, ldy, &
            density, t, info) bind(c, name='chol_cpattern_logdensity_gradient_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(inout) :: density
         complex(c_float), intent(in) :: l(*)
         complex(c_float), intent(inout) :: y(*), t(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_logdensity_gradient_64(pattern, l, nrhs, y, ldy, density, t, &
            info)
         import
         integer(c_int64_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(inout) :: density
         complex(c_double), intent(in) :: l(*)
         complex(c_double), intent(inout) :: y(ldy, *), t(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_logdensity_gradient_64_vector(pattern, l, nrhs, y, ldy, &
            density, t, info) bind(c, name='chol_zpattern_logdensity_gradient_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, ldy
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(inout) :: density
         complex(c_double), intent(in) :: l(*)
         complex(c_double), intent(inout) :: y(*), t(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_solve_gradient, chol_spattern_solve_gradient, &
      chol_dpattern_solve_gradient, chol_cpattern_solve_gradient, chol_zpattern_solve_gradient, &
      chol_spattern_solve_gradient_64, chol_dpattern_solve_gradient_64, &
      chol_cpattern_solve_gradient_64, chol_zpattern_solve_gradient_64
   interface chol_pattern_solve_gradient
      pure subroutine chol_spattern_solve_gradient(pattern, l, nrhs, solution, ldsolution, xbar, &
            ldxbar, t, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), solution(ldsolution, *)
         real(c_float), intent(inout) :: xbar(ldxbar, *), t(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_solve_gradient_vector(pattern, l, nrhs, solution, ldsolution, &
            xbar, ldxbar, t, info) bind(c, name='chol_spattern_solve_gradient_')
         import
         integer(c_int32_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), solution(*)
         real(c_float), intent(inout) :: xbar(*), t(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_gradient(pattern, l, nrhs, solution, ldsolution, xbar, &
            ldxbar, t, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), solution(ldsolution, *)
         real(c_double), intent(inout) :: xbar(ldxbar, *), t(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_gradient_vector(pattern, l, nrhs, solution, ldsolution, &
            xbar, ldxbar, t, info) bind(c, name='chol_dpattern_solve_gradient_')
         import
         integer(c_int32_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), solution(*)
         real(c_double), intent(inout) :: xbar(*), t(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_gradient(pattern, l, nrhs, solution, ldsolution, xbar, &
            ldxbar, t, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), solution(ldsolution, *)
         complex(c_float), intent(inout) :: xbar(ldxbar, *), t(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_gradient_vector(pattern, l, nrhs, solution, ldsolution, &
            xbar, ldxbar, t, info) bind(c, name='chol_cpattern_solve_gradient_')
         import
         integer(c_int32_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), solution(*)
         complex(c_float), intent(inout) :: xbar(*), t(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_gradient(pattern, l, nrhs, solution, ldsolution, xbar, &
            ldxbar, t, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), solution(ldsolution, *)
         complex(c_double), intent(inout) :: xbar(ldxbar, *), t(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_gradient_vector(pattern, l, nrhs, solution, ldsolution, &
            xbar, ldxbar, t, info) bind(c, name='chol_zpattern_solve_gradient_')
         import
         integer(c_int32_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), solution(*)
         complex(c_double), intent(inout) :: xbar(*), t(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_solve_gradient_64(pattern, l, nrhs, solution, ldsolution, &
            xbar, ldxbar, t, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), solution(ldsolution, *)
         real(c_float), intent(inout) :: xbar(ldxbar, *), t(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_solve_gradient_64_vector(pattern, l, nrhs, solution, &
            ldsolution, xbar, ldxbar, t, info) bind(c, name='chol_spattern_solve_gradient_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), solution(*)
         real(c_float), intent(inout) :: xbar(*), t(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_gradient_64(pattern, l, nrhs, solution, ldsolution, &
            xbar, ldxbar, t, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), solution(ldsolution, *)
         real(c_double), intent(inout) :: xbar(ldxbar, *), t(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_gradient_64_vector(pattern, l, nrhs, solution, &
            ldsolution, xbar, ldxbar, t, info) bind(c, name='chol_dpattern_solve_gradient_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), solution(*)
         real(c_double), intent(inout) :: xbar(*), t(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_gradient_64(pattern, l, nrhs, solution, ldsolution, &
            xbar, ldxbar, t, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), solution(ldsolution, *)
         complex(c_float), intent(inout) :: xbar(ldxbar, *), t(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_gradient_64_vector(pattern, l, nrhs, solution, &
            ldsolution, xbar, ldxbar, t, info) bind(c, name='chol_cpattern_solve_gradient_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), solution(*)
         complex(c_float), intent(inout) :: xbar(*), t(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_gradient_64(pattern, l, nrhs, solution, ldsolution, &
            xbar, ldxbar, t, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), solution(ldsolution, *)
         complex(c_double), intent(inout) :: xbar(ldxbar, *), t(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_gradient_64_vector(pattern, l, nrhs, solution, &
            ldsolution, xbar, ldxbar, t, info) bind(c, name='chol_zpattern_solve_gradient_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), solution(*)
         complex(c_double), intent(inout) :: xbar(*), t(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_logdensity_batch, chol_spattern_logdensity_batch, &
      chol_dpattern_logdensity_batch, chol_cpattern_logdensity_batch, &
      chol_zpattern_logdensity_batch, chol_spattern_logdensity_batch_64, &
      chol_dpattern_logdensity_batch_64, chol_cpattern_logdensity_batch_64, &
      chol_zpattern_logdensity_batch_64
   interface chol_pattern_logdensity_batch
      pure subroutine chol_spattern_logdensity_batch(pattern, nrhs, l, stride_l, y, ldy, stride_y, &
            density, count, infos, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldy, stride_y, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *)
         real(c_float), intent(inout) :: y(ldy, 1, *), density(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_logdensity_batch_vector(pattern, nrhs, l, stride_l, y, ldy, &
            stride_y, density, count, infos, info) bind(c, name='chol_spattern_logdensity_batch_')
         import
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldy, stride_y, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *)
         real(c_float), intent(inout) :: y(1, *), density(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_logdensity_batch(pattern, nrhs, l, stride_l, y, ldy, stride_y, &
            density, count, infos, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldy, stride_y, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *)
         real(c_double), intent(inout) :: y(ldy, 1, *), density(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_logdensity_batch_vector(pattern, nrhs, l, stride_l, y, ldy, &
            stride_y, density, count, infos, info) bind(c, name='chol_dpattern_logdensity_batch_')
         import
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldy, stride_y, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *)
         real(c_double), intent(inout) :: y(1, *), density(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_logdensity_batch(pattern, nrhs, l, stride_l, y, ldy, stride_y, &
            density, count, infos, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldy, stride_y, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *)
         complex(c_float), intent(inout) :: y(ldy, 1, *)
         real(c_float), intent(inout) :: density(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_logdensity_batch_vector(pattern, nrhs, l, stride_l, y, ldy, &
            stride_y, density, count, infos, info) bind(c, name='chol_cpattern_logdensity_batch_')
         import
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldy, stride_y, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *)
         complex(c_float), intent(inout) :: y(1, *)
         real(c_float), intent(inout) :: density(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_logdensity_batch(pattern, nrhs, l, stride_l, y, ldy, stride_y, &
            density, count, infos, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldy, stride_y, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *)
         complex(c_double), intent(inout) :: y(ldy, 1, *)
         real(c_double), intent(inout) :: density(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_logdensity_batch_vector(pattern, nrhs, l, stride_l, y, ldy, &
            stride_y, density, count, infos, info) bind(c, name='chol_zpattern_logdensity_batch_')
         import
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldy, stride_y, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *)
         complex(c_double), intent(inout) :: y(1, *)
         real(c_double), intent(inout) :: density(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_logdensity_batch_64(pattern, nrhs, l, stride_l, y, ldy, &
            stride_y, density, count, infos, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldy, stride_y, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *)
         real(c_float), intent(inout) :: y(ldy, 1, *), density(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_logdensity_batch_64_vector(pattern, nrhs, l, stride_l, y, ldy, &
            stride_y, density, count, infos, info) &
            bind(c, name='chol_spattern_logdensity_batch_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldy, stride_y, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *)
         real(c_float), intent(inout) :: y(1, *), density(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_logdensity_batch_64(pattern, nrhs, l, stride_l, y, ldy, &
            stride_y, density, count, infos, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldy, stride_y, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *)
         real(c_double), intent(inout) :: y(ldy, 1, *), density(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_logdensity_batch_64_vector(pattern, nrhs, l, stride_l, y, ldy, &
            stride_y, density, count, infos, info) &
            bind(c, name='chol_dpattern_logdensity_batch_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldy, stride_y, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *)
         real(c_double), intent(inout) :: y(1, *), density(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_logdensity_batch_64(pattern, nrhs, l, stride_l, y, ldy, &
            stride_y, density, count, infos, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldy, stride_y, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *)
         complex(c_float), intent(inout) :: y(ldy, 1, *)
         real(c_float), intent(inout) :: density(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_logdensity_batch_64_vector(pattern, nrhs, l, stride_l, y, ldy, &
            stride_y, density, count, infos, info) &
            bind(c, name='chol_cpattern_logdensity_batch_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldy, stride_y, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *)
         complex(c_float), intent(inout) :: y(1, *)
         real(c_float), intent(inout) :: density(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_logdensity_batch_64(pattern, nrhs, l, stride_l, y, ldy, &
            stride_y, density, count, infos, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldy, stride_y, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *)
         complex(c_double), intent(inout) :: y(ldy, 1, *)
         real(c_double), intent(inout) :: density(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_logdensity_batch_64_vector(pattern, nrhs, l, stride_l, y, ldy, &
            stride_y, density, count, infos, info) &
            bind(c, name='chol_zpattern_logdensity_batch_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldy, stride_y, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *)
         complex(c_double), intent(inout) :: y(1, *)
         real(c_double), intent(inout) :: density(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_logdensity_gradient_batch, chol_spattern_logdensity_gradient_batch, &
      chol_dpattern_logdensity_gradient_batch, chol_cpattern_logdensity_gradient_batch, &
      chol_zpattern_logdensity_gradient_batch, chol_spattern_logdensity_gradient_batch_64, &
      chol_dpattern_logdensity_gradient_batch_64, chol_cpattern_logdensity_gradient_batch_64, &
      chol_zpattern_logdensity_gradient_batch_64
   interface chol_pattern_logdensity_gradient_batch
      pure subroutine chol_spattern_logdensity_gradient_batch(pattern, nrhs, l, stride_l, y, ldy, &
            stride_y, density, t, stride_t, count, infos, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldy, stride_y, stride_t, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *)
         real(c_float), intent(inout) :: y(ldy, 1, *), density(*), t(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_logdensity_gradient_batch_vector(pattern, nrhs, l, stride_l, &
            y, ldy, stride_y, density, t, stride_t, count, infos, info) &
            bind(c, name='chol_spattern_logdensity_gradient_batch_')
         import
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldy, stride_y, stride_t, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *)
         real(c_float), intent(inout) :: y(1, *), density(*), t(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_logdensity_gradient_batch(pattern, nrhs, l, stride_l, y, ldy, &
            stride_y, density, t, stride_t, count, infos, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldy, stride_y, stride_t, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *)
         real(c_double), intent(inout) :: y(ldy, 1, *), density(*), t(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_logdensity_gradient_batch_vector(pattern, nrhs, l, stride_l, &
            y, ldy, stride_y, density, t, stride_t, count, infos, info) &
            bind(c, name='chol_dpattern_logdensity_gradient_batch_')
         import
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldy, stride_y, stride_t, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *)
         real(c_double), intent(inout) :: y(1, *), density(*), t(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_logdensity_gradient_batch(pattern, nrhs, l, stride_l, y, ldy, &
            stride_y, density, t, stride_t, count, infos, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldy, stride_y, stride_t, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *)
         complex(c_float), intent(inout) :: y(ldy, 1, *), t(1, *)
         real(c_float), intent(inout) :: density(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_logdensity_gradient_batch_vector(pattern, nrhs, l, stride_l, &
            y, ldy, stride_y, density, t, stride_t, count, infos, info) &
            bind(c, name='chol_cpattern_logdensity_gradient_batch_')
         import
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldy, stride_y, stride_t, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *)
         complex(c_float), intent(inout) :: y(1, *), t(1, *)
         real(c_float), intent(inout) :: density(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_logdensity_gradient_batch(pattern, nrhs, l, stride_l, y, ldy, &
            stride_y, density, t, stride_t, count, infos, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldy, stride_y, stride_t, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *)
         complex(c_double), intent(inout) :: y(ldy, 1, *), t(1, *)
         real(c_double), intent(inout) :: density(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_logdensity_gradient_batch_vector(pattern, nrhs, l, stride_l, &
            y, ldy, stride_y, density, t, stride_t, count, infos, info) &
            bind(c, name='chol_zpattern_logdensity_gradient_batch_')
         import
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldy, stride_y, stride_t, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *)
         complex(c_double), intent(inout) :: y(1, *), t(1, *)
         real(c_double), intent(inout) :: density(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_logdensity_gradient_batch_64(pattern, nrhs, l, stride_l, y, &
            ldy, stride_y, density, t, stride_t, count, infos, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldy, stride_y, stride_t, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *)
         real(c_float), intent(inout) :: y(ldy, 1, *), density(*), t(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_logdensity_gradient_batch_64_vector(pattern, nrhs, l, &
            stride_l, y, ldy, stride_y, density, t, stride_t, count, infos, info) &
            bind(c, name='chol_spattern_logdensity_gradient_batch_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldy, stride_y, stride_t, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *)
         real(c_float), intent(inout) :: y(1, *), density(*), t(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_logdensity_gradient_batch_64(pattern, nrhs, l, stride_l, y, &
            ldy, stride_y, density, t, stride_t, count, infos, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldy, stride_y, stride_t, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *)
         real(c_double), intent(inout) :: y(ldy, 1, *), density(*), t(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_logdensity_gradient_batch_64_vector(pattern, nrhs, l, &
            stride_l, y, ldy, stride_y, density, t, stride_t, count, infos, info) &
            bind(c, name='chol_dpattern_logdensity_gradient_batch_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldy, stride_y, stride_t, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *)
         real(c_double), intent(inout) :: y(1, *), density(*), t(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_logdensity_gradient_batch_64(pattern, nrhs, l, stride_l, y, &
            ldy, stride_y, density, t, stride_t, count, infos, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldy, stride_y, stride_t, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *)
         complex(c_float), intent(inout) :: y(ldy, 1, *), t(1, *)
         real(c_float), intent(inout) :: density(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_logdensity_gradient_batch_64_vector(pattern, nrhs, l, &
            stride_l, y, ldy, stride_y, density, t, stride_t, count, infos, info) &
            bind(c, name='chol_cpattern_logdensity_gradient_batch_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldy, stride_y, stride_t, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *)
         complex(c_float), intent(inout) :: y(1, *), t(1, *)
         real(c_float), intent(inout) :: density(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_logdensity_gradient_batch_64(pattern, nrhs, l, stride_l, y, &
            ldy, stride_y, density, t, stride_t, count, infos, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldy, stride_y, stride_t, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *)
         complex(c_double), intent(inout) :: y(ldy, 1, *), t(1, *)
         real(c_double), intent(inout) :: density(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_logdensity_gradient_batch_64_vector(pattern, nrhs, l, &
            stride_l, y, ldy, stride_y, density, t, stride_t, count, infos, info) &
            bind(c, name='chol_zpattern_logdensity_gradient_batch_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldy, stride_y, stride_t, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *)
         complex(c_double), intent(inout) :: y(1, *), t(1, *)
         real(c_double), intent(inout) :: density(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_solve_gradient_batch, chol_spattern_solve_gradient_batch, &
      chol_dpattern_solve_gradient_batch, chol_cpattern_solve_gradient_batch, &
      chol_zpattern_solve_gradient_batch, chol_spattern_solve_gradient_batch_64, &
      chol_dpattern_solve_gradient_batch_64, chol_cpattern_solve_gradient_batch_64, &
      chol_zpattern_solve_gradient_batch_64
   interface chol_pattern_solve_gradient_batch
      pure subroutine chol_spattern_solve_gradient_batch(pattern, nrhs, l, stride_l, solution, &
            ldsolution, stride_solution, xbar, ldxbar, stride_xbar, t, stride_t, count, infos, &
            info)
         import
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, ldxbar, &
            stride_xbar, stride_t, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *), solution(ldsolution, 1, *)
         real(c_float), intent(inout) :: xbar(ldxbar, 1, *), t(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_solve_gradient_batch_vector(pattern, nrhs, l, stride_l, &
            solution, ldsolution, stride_solution, xbar, ldxbar, stride_xbar, t, stride_t, count, &
            infos, info) bind(c, name='chol_spattern_solve_gradient_batch_')
         import
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, ldxbar, &
            stride_xbar, stride_t, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *), solution(1, *)
         real(c_float), intent(inout) :: xbar(1, *), t(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_gradient_batch(pattern, nrhs, l, stride_l, solution, &
            ldsolution, stride_solution, xbar, ldxbar, stride_xbar, t, stride_t, count, infos, &
            info)
         import
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, ldxbar, &
            stride_xbar, stride_t, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *), solution(ldsolution, 1, *)
         real(c_double), intent(inout) :: xbar(ldxbar, 1, *), t(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_gradient_batch_vector(pattern, nrhs, l, stride_l, &
            solution, ldsolution, stride_solution, xbar, ldxbar, stride_xbar, t, stride_t, count, &
            infos, info) bind(c, name='chol_dpattern_solve_gradient_batch_')
         import
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, ldxbar, &
            stride_xbar, stride_t, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *), solution(1, *)
         real(c_double), intent(inout) :: xbar(1, *), t(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_gradient_batch(pattern, nrhs, l, stride_l, solution, &
            ldsolution, stride_solution, xbar, ldxbar, stride_xbar, t, stride_t, count, infos, &
            info)
         import
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, ldxbar, &
            stride_xbar, stride_t, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *), solution(ldsolution, 1, *)
         complex(c_float), intent(inout) :: xbar(ldxbar, 1, *), t(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_gradient_batch_vector(pattern, nrhs, l, stride_l, &
            solution, ldsolution, stride_solution, xbar, ldxbar, stride_xbar, t, stride_t, count, &
            infos, info) bind(c, name='chol_cpattern_solve_gradient_batch_')
         import
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, ldxbar, &
            stride_xbar, stride_t, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *), solution(1, *)
         complex(c_float), intent(inout) :: xbar(1, *), t(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_gradient_batch(pattern, nrhs, l, stride_l, solution, &
            ldsolution, stride_solution, xbar, ldxbar, stride_xbar, t, stride_t, count, infos, &
            info)
         import
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, ldxbar, &
            stride_xbar, stride_t, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *), solution(ldsolution, 1, *)
         complex(c_double), intent(inout) :: xbar(ldxbar, 1, *), t(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_gradient_batch_vector(pattern, nrhs, l, stride_l, &
            solution, ldsolution, stride_solution, xbar, ldxbar, stride_xbar, t, stride_t, count, &
            infos, info) bind(c, name='chol_zpattern_solve_gradient_batch_')
         import
         integer(c_int32_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, ldxbar, &
            stride_xbar, stride_t, count
         integer(c_int32_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *), solution(1, *)
         complex(c_double), intent(inout) :: xbar(1, *), t(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_solve_gradient_batch_64(pattern, nrhs, l, stride_l, solution, &
            ldsolution, stride_solution, xbar, ldxbar, stride_xbar, t, stride_t, count, infos, &
            info)
         import
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, ldxbar, &
            stride_xbar, stride_t, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *), solution(ldsolution, 1, *)
         real(c_float), intent(inout) :: xbar(ldxbar, 1, *), t(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_solve_gradient_batch_64_vector(pattern, nrhs, l, stride_l, &
            solution, ldsolution, stride_solution, xbar, ldxbar, stride_xbar, t, stride_t, count, &
            infos, info) bind(c, name='chol_spattern_solve_gradient_batch_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, ldxbar, &
            stride_xbar, stride_t, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(1, *), solution(1, *)
         real(c_float), intent(inout) :: xbar(1, *), t(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_gradient_batch_64(pattern, nrhs, l, stride_l, solution, &
            ldsolution, stride_solution, xbar, ldxbar, stride_xbar, t, stride_t, count, infos, &
            info)
         import
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, ldxbar, &
            stride_xbar, stride_t, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *), solution(ldsolution, 1, *)
         real(c_double), intent(inout) :: xbar(ldxbar, 1, *), t(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_gradient_batch_64_vector(pattern, nrhs, l, stride_l, &
            solution, ldsolution, stride_solution, xbar, ldxbar, stride_xbar, t, stride_t, count, &
            infos, info) bind(c, name='chol_dpattern_solve_gradient_batch_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, ldxbar, &
            stride_xbar, stride_t, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(1, *), solution(1, *)
         real(c_double), intent(inout) :: xbar(1, *), t(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_gradient_batch_64(pattern, nrhs, l, stride_l, solution, &
            ldsolution, stride_solution, xbar, ldxbar, stride_xbar, t, stride_t, count, infos, &
            info)
         import
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, ldxbar, &
            stride_xbar, stride_t, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *), solution(ldsolution, 1, *)
         complex(c_float), intent(inout) :: xbar(ldxbar, 1, *), t(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_gradient_batch_64_vector(pattern, nrhs, l, stride_l, &
            solution, ldsolution, stride_solution, xbar, ldxbar, stride_xbar, t, stride_t, count, &
            infos, info) bind(c, name='chol_cpattern_solve_gradient_batch_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, ldxbar, &
            stride_xbar, stride_t, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(1, *), solution(1, *)
         complex(c_float), intent(inout) :: xbar(1, *), t(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_gradient_batch_64(pattern, nrhs, l, stride_l, solution, &
            ldsolution, stride_solution, xbar, ldxbar, stride_xbar, t, stride_t, count, infos, &
            info)
         import
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, ldxbar, &
            stride_xbar, stride_t, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *), solution(ldsolution, 1, *)
         complex(c_double), intent(inout) :: xbar(ldxbar, 1, *), t(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_gradient_batch_64_vector(pattern, nrhs, l, stride_l, &
            solution, ldsolution, stride_solution, xbar, ldxbar, stride_xbar, t, stride_t, count, &
            infos, info) bind(c, name='chol_zpattern_solve_gradient_batch_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, stride_l, ldsolution, stride_solution, ldxbar, &
            stride_xbar, stride_t, count
         integer(c_int64_t), intent(inout) :: infos(*)
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(1, *), solution(1, *)
         complex(c_double), intent(inout) :: xbar(1, *), t(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_logdet, chol_spattern_logdet, chol_dpattern_logdet, &
      chol_cpattern_logdet, chol_zpattern_logdet, chol_spattern_logdet_64, &
      chol_dpattern_logdet_64, chol_cpattern_logdet_64, chol_zpattern_logdet_64
   interface chol_pattern_logdet
      pure subroutine chol_spattern_logdet(pattern, l, logdet, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(out) :: logdet
         real(c_float), intent(in) :: l(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_logdet(pattern, l, logdet, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(out) :: logdet
         real(c_double), intent(in) :: l(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_logdet(pattern, l, logdet, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(out) :: logdet
         complex(c_float), intent(in) :: l(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_logdet(pattern, l, logdet, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(out) :: logdet
         complex(c_double), intent(in) :: l(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_logdet_64(pattern, l, logdet, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(out) :: logdet
         real(c_float), intent(in) :: l(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_logdet_64(pattern, l, logdet, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(out) :: logdet
         real(c_double), intent(in) :: l(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_logdet_64(pattern, l, logdet, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(out) :: logdet
         complex(c_float), intent(in) :: l(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_logdet_64(pattern, l, logdet, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(out) :: logdet
         complex(c_double), intent(in) :: l(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_logdet_fwd, chol_spattern_logdet_fwd, chol_dpattern_logdet_fwd, &
      chol_cpattern_logdet_fwd, chol_zpattern_logdet_fwd, chol_spattern_logdet_fwd_64, &
      chol_dpattern_logdet_fwd_64, chol_cpattern_logdet_fwd_64, chol_zpattern_logdet_fwd_64
   interface chol_pattern_logdet_fwd
      pure subroutine chol_spattern_logdet_fwd(pattern, l, ldot, tangent, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(out) :: tangent
         real(c_float), intent(in) :: l(*), ldot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_logdet_fwd(pattern, l, ldot, tangent, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(out) :: tangent
         real(c_double), intent(in) :: l(*), ldot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_logdet_fwd(pattern, l, ldot, tangent, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(out) :: tangent
         complex(c_float), intent(in) :: l(*), ldot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_logdet_fwd(pattern, l, ldot, tangent, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(out) :: tangent
         complex(c_double), intent(in) :: l(*), ldot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_logdet_fwd_64(pattern, l, ldot, tangent, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(out) :: tangent
         real(c_float), intent(in) :: l(*), ldot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_logdet_fwd_64(pattern, l, ldot, tangent, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(out) :: tangent
         real(c_double), intent(in) :: l(*), ldot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_logdet_fwd_64(pattern, l, ldot, tangent, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(out) :: tangent
         complex(c_float), intent(in) :: l(*), ldot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_logdet_fwd_64(pattern, l, ldot, tangent, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(out) :: tangent
         complex(c_double), intent(in) :: l(*), ldot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_logdet_rev, chol_spattern_logdet_rev, chol_dpattern_logdet_rev, &
      chol_cpattern_logdet_rev, chol_zpattern_logdet_rev, chol_spattern_logdet_rev_64, &
      chol_dpattern_logdet_rev_64, chol_cpattern_logdet_rev_64, chol_zpattern_logdet_rev_64
   interface chol_pattern_logdet_rev
      pure subroutine chol_spattern_logdet_rev(pattern, l, weight, lbar, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: weight
         real(c_float), intent(in) :: l(*)
         real(c_float), intent(inout) :: lbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_logdet_rev(pattern, l, weight, lbar, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: weight, l(*)
         real(c_double), intent(inout) :: lbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_logdet_rev(pattern, l, weight, lbar, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: weight
         complex(c_float), intent(in) :: l(*)
         complex(c_float), intent(inout) :: lbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_logdet_rev(pattern, l, weight, lbar, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: weight
         complex(c_double), intent(in) :: l(*)
         complex(c_double), intent(inout) :: lbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_logdet_rev_64(pattern, l, weight, lbar, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: weight
         real(c_float), intent(in) :: l(*)
         real(c_float), intent(inout) :: lbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_logdet_rev_64(pattern, l, weight, lbar, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: weight, l(*)
         real(c_double), intent(inout) :: lbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_logdet_rev_64(pattern, l, weight, lbar, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: weight
         complex(c_float), intent(in) :: l(*)
         complex(c_float), intent(inout) :: lbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_logdet_rev_64(pattern, l, weight, lbar, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: weight
         complex(c_double), intent(in) :: l(*)
         complex(c_double), intent(inout) :: lbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_solve, chol_spattern_solve, chol_dpattern_solve, chol_cpattern_solve, &
      chol_zpattern_solve, chol_spattern_solve_64, chol_dpattern_solve_64, chol_cpattern_solve_64, &
      chol_zpattern_solve_64
   interface chol_pattern_solve
      pure subroutine chol_spattern_solve(pattern, l, job, nrhs, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, ldb
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*)
         real(c_float), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_solve_vector(pattern, l, job, nrhs, b, ldb, info) &
            bind(c, name='chol_spattern_solve_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, ldb
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*)
         real(c_float), intent(inout) :: b(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve(pattern, l, job, nrhs, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, ldb
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_vector(pattern, l, job, nrhs, b, ldb, info) &
            bind(c, name='chol_dpattern_solve_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, ldb
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*)
         real(c_double), intent(inout) :: b(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve(pattern, l, job, nrhs, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, ldb
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*)
         complex(c_float), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_vector(pattern, l, job, nrhs, b, ldb, info) &
            bind(c, name='chol_cpattern_solve_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, ldb
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*)
         complex(c_float), intent(inout) :: b(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve(pattern, l, job, nrhs, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, ldb
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*)
         complex(c_double), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_vector(pattern, l, job, nrhs, b, ldb, info) &
            bind(c, name='chol_zpattern_solve_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, ldb
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*)
         complex(c_double), intent(inout) :: b(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_solve_64(pattern, l, job, nrhs, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, ldb
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*)
         real(c_float), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_solve_64_vector(pattern, l, job, nrhs, b, ldb, info) &
            bind(c, name='chol_spattern_solve_64_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, ldb
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*)
         real(c_float), intent(inout) :: b(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_64(pattern, l, job, nrhs, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, ldb
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_64_vector(pattern, l, job, nrhs, b, ldb, info) &
            bind(c, name='chol_dpattern_solve_64_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, ldb
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*)
         real(c_double), intent(inout) :: b(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_64(pattern, l, job, nrhs, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, ldb
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*)
         complex(c_float), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_64_vector(pattern, l, job, nrhs, b, ldb, info) &
            bind(c, name='chol_cpattern_solve_64_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, ldb
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*)
         complex(c_float), intent(inout) :: b(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_64(pattern, l, job, nrhs, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, ldb
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*)
         complex(c_double), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_64_vector(pattern, l, job, nrhs, b, ldb, info) &
            bind(c, name='chol_zpattern_solve_64_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, ldb
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*)
         complex(c_double), intent(inout) :: b(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_solve_fwd, chol_spattern_solve_fwd, chol_dpattern_solve_fwd, &
      chol_cpattern_solve_fwd, chol_zpattern_solve_fwd, chol_spattern_solve_fwd_64, &
      chol_dpattern_solve_fwd_64, chol_cpattern_solve_fwd_64, chol_zpattern_solve_fwd_64
   interface chol_pattern_solve_fwd
      pure subroutine chol_spattern_solve_fwd(pattern, l, job, nrhs, solution, ldsolution, bdot, &
            ldbdot, ldot, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, ldsolution, ldbdot
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), solution(ldsolution, *), ldot(*)
         real(c_float), intent(inout) :: bdot(ldbdot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_solve_fwd_vector(pattern, l, job, nrhs, solution, ldsolution, &
            bdot, ldbdot, ldot, info) bind(c, name='chol_spattern_solve_fwd_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, ldsolution, ldbdot
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), solution(*), ldot(*)
         real(c_float), intent(inout) :: bdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_fwd(pattern, l, job, nrhs, solution, ldsolution, bdot, &
            ldbdot, ldot, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, ldsolution, ldbdot
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), solution(ldsolution, *), ldot(*)
         real(c_double), intent(inout) :: bdot(ldbdot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_fwd_vector(pattern, l, job, nrhs, solution, ldsolution, &
            bdot, ldbdot, ldot, info) bind(c, name='chol_dpattern_solve_fwd_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, ldsolution, ldbdot
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), solution(*), ldot(*)
         real(c_double), intent(inout) :: bdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_fwd(pattern, l, job, nrhs, solution, ldsolution, bdot, &
            ldbdot, ldot, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, ldsolution, ldbdot
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), solution(ldsolution, *), ldot(*)
         complex(c_float), intent(inout) :: bdot(ldbdot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_fwd_vector(pattern, l, job, nrhs, solution, ldsolution, &
            bdot, ldbdot, ldot, info) bind(c, name='chol_cpattern_solve_fwd_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, ldsolution, ldbdot
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), solution(*), ldot(*)
         complex(c_float), intent(inout) :: bdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_fwd(pattern, l, job, nrhs, solution, ldsolution, bdot, &
            ldbdot, ldot, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, ldsolution, ldbdot
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), solution(ldsolution, *), ldot(*)
         complex(c_double), intent(inout) :: bdot(ldbdot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_fwd_vector(pattern, l, job, nrhs, solution, ldsolution, &
            bdot, ldbdot, ldot, info) bind(c, name='chol_zpattern_solve_fwd_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, ldsolution, ldbdot
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), solution(*), ldot(*)
         complex(c_double), intent(inout) :: bdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_solve_fwd_64(pattern, l, job, nrhs, solution, ldsolution, &
            bdot, ldbdot, ldot, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, ldsolution, ldbdot
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), solution(ldsolution, *), ldot(*)
         real(c_float), intent(inout) :: bdot(ldbdot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_solve_fwd_64_vector(pattern, l, job, nrhs, solution, &
            ldsolution, bdot, ldbdot, ldot, info) bind(c, name='chol_spattern_solve_fwd_64_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, ldsolution, ldbdot
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), solution(*), ldot(*)
         real(c_float), intent(inout) :: bdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_fwd_64(pattern, l, job, nrhs, solution, ldsolution, &
            bdot, ldbdot, ldot, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, ldsolution, ldbdot
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), solution(ldsolution, *), ldot(*)
         real(c_double), intent(inout) :: bdot(ldbdot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_fwd_64_vector(pattern, l, job, nrhs, solution, &
            ldsolution, bdot, ldbdot, ldot, info) bind(c, name='chol_dpattern_solve_fwd_64_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, ldsolution, ldbdot
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), solution(*), ldot(*)
         real(c_double), intent(inout) :: bdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_fwd_64(pattern, l, job, nrhs, solution, ldsolution, &
            bdot, ldbdot, ldot, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, ldsolution, ldbdot
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), solution(ldsolution, *), ldot(*)
         complex(c_float), intent(inout) :: bdot(ldbdot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_fwd_64_vector(pattern, l, job, nrhs, solution, &
            ldsolution, bdot, ldbdot, ldot, info) bind(c, name='chol_cpattern_solve_fwd_64_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, ldsolution, ldbdot
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), solution(*), ldot(*)
         complex(c_float), intent(inout) :: bdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_fwd_64(pattern, l, job, nrhs, solution, ldsolution, &
            bdot, ldbdot, ldot, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, ldsolution, ldbdot
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), solution(ldsolution, *), ldot(*)
         complex(c_double), intent(inout) :: bdot(ldbdot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_fwd_64_vector(pattern, l, job, nrhs, solution, &
            ldsolution, bdot, ldbdot, ldot, info) bind(c, name='chol_zpattern_solve_fwd_64_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, ldsolution, ldbdot
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), solution(*), ldot(*)
         complex(c_double), intent(inout) :: bdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_solve_rev, chol_spattern_solve_rev, chol_dpattern_solve_rev, &
      chol_cpattern_solve_rev, chol_zpattern_solve_rev, chol_spattern_solve_rev_64, &
      chol_dpattern_solve_rev_64, chol_cpattern_solve_rev_64, chol_zpattern_solve_rev_64
   interface chol_pattern_solve_rev
      pure subroutine chol_spattern_solve_rev(pattern, l, job, nrhs, solution, ldsolution, xbar, &
            ldxbar, lbar, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), solution(ldsolution, *)
         real(c_float), intent(inout) :: xbar(ldxbar, *), lbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_solve_rev_vector(pattern, l, job, nrhs, solution, ldsolution, &
            xbar, ldxbar, lbar, info) bind(c, name='chol_spattern_solve_rev_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), solution(*)
         real(c_float), intent(inout) :: xbar(*), lbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_rev(pattern, l, job, nrhs, solution, ldsolution, xbar, &
            ldxbar, lbar, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), solution(ldsolution, *)
         real(c_double), intent(inout) :: xbar(ldxbar, *), lbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_rev_vector(pattern, l, job, nrhs, solution, ldsolution, &
            xbar, ldxbar, lbar, info) bind(c, name='chol_dpattern_solve_rev_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), solution(*)
         real(c_double), intent(inout) :: xbar(*), lbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_rev(pattern, l, job, nrhs, solution, ldsolution, xbar, &
            ldxbar, lbar, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), solution(ldsolution, *)
         complex(c_float), intent(inout) :: xbar(ldxbar, *), lbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_rev_vector(pattern, l, job, nrhs, solution, ldsolution, &
            xbar, ldxbar, lbar, info) bind(c, name='chol_cpattern_solve_rev_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), solution(*)
         complex(c_float), intent(inout) :: xbar(*), lbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_rev(pattern, l, job, nrhs, solution, ldsolution, xbar, &
            ldxbar, lbar, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), solution(ldsolution, *)
         complex(c_double), intent(inout) :: xbar(ldxbar, *), lbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_rev_vector(pattern, l, job, nrhs, solution, ldsolution, &
            xbar, ldxbar, lbar, info) bind(c, name='chol_zpattern_solve_rev_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int32_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), solution(*)
         complex(c_double), intent(inout) :: xbar(*), lbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_solve_rev_64(pattern, l, job, nrhs, solution, ldsolution, &
            xbar, ldxbar, lbar, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), solution(ldsolution, *)
         real(c_float), intent(inout) :: xbar(ldxbar, *), lbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_solve_rev_64_vector(pattern, l, job, nrhs, solution, &
            ldsolution, xbar, ldxbar, lbar, info) bind(c, name='chol_spattern_solve_rev_64_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), solution(*)
         real(c_float), intent(inout) :: xbar(*), lbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_rev_64(pattern, l, job, nrhs, solution, ldsolution, &
            xbar, ldxbar, lbar, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), solution(ldsolution, *)
         real(c_double), intent(inout) :: xbar(ldxbar, *), lbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_solve_rev_64_vector(pattern, l, job, nrhs, solution, &
            ldsolution, xbar, ldxbar, lbar, info) bind(c, name='chol_dpattern_solve_rev_64_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), solution(*)
         real(c_double), intent(inout) :: xbar(*), lbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_rev_64(pattern, l, job, nrhs, solution, ldsolution, &
            xbar, ldxbar, lbar, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), solution(ldsolution, *)
         complex(c_float), intent(inout) :: xbar(ldxbar, *), lbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_solve_rev_64_vector(pattern, l, job, nrhs, solution, &
            ldsolution, xbar, ldxbar, lbar, info) bind(c, name='chol_cpattern_solve_rev_64_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), solution(*)
         complex(c_float), intent(inout) :: xbar(*), lbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_rev_64(pattern, l, job, nrhs, solution, ldsolution, &
            xbar, ldxbar, lbar, info)
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), solution(ldsolution, *)
         complex(c_double), intent(inout) :: xbar(ldxbar, *), lbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_solve_rev_64_vector(pattern, l, job, nrhs, solution, &
            ldsolution, xbar, ldxbar, lbar, info) bind(c, name='chol_zpattern_solve_rev_64_')
         import
         character(kind=c_char), intent(in) :: job
         integer(c_int64_t), intent(in) :: nrhs, ldsolution, ldxbar
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), solution(*)
         complex(c_double), intent(inout) :: xbar(*), lbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_product, chol_spattern_product, chol_dpattern_product, &
      chol_cpattern_product, chol_zpattern_product, chol_spattern_product_64, &
      chol_dpattern_product_64, chol_cpattern_product_64, chol_zpattern_product_64
   interface chol_pattern_product
      pure subroutine chol_spattern_product(pattern, l, nrhs, z, ldz, x, ldx, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, ldz, ldx
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), z(ldz, *)
         real(c_float), intent(inout) :: x(ldx, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_product_vector(pattern, l, nrhs, z, ldz, x, ldx, info) &
            bind(c, name='chol_spattern_product_')
         import
         integer(c_int32_t), intent(in) :: nrhs, ldz, ldx
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), z(*)
         real(c_float), intent(inout) :: x(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_product(pattern, l, nrhs, z, ldz, x, ldx, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, ldz, ldx
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), z(ldz, *)
         real(c_double), intent(inout) :: x(ldx, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_product_vector(pattern, l, nrhs, z, ldz, x, ldx, info) &
            bind(c, name='chol_dpattern_product_')
         import
         integer(c_int32_t), intent(in) :: nrhs, ldz, ldx
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), z(*)
         real(c_double), intent(inout) :: x(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_product(pattern, l, nrhs, z, ldz, x, ldx, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, ldz, ldx
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), z(ldz, *)
         complex(c_float), intent(inout) :: x(ldx, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_product_vector(pattern, l, nrhs, z, ldz, x, ldx, info) &
            bind(c, name='chol_cpattern_product_')
         import
         integer(c_int32_t), intent(in) :: nrhs, ldz, ldx
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), z(*)
         complex(c_float), intent(inout) :: x(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_product(pattern, l, nrhs, z, ldz, x, ldx, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, ldz, ldx
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), z(ldz, *)
         complex(c_double), intent(inout) :: x(ldx, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_product_vector(pattern, l, nrhs, z, ldz, x, ldx, info) &
            bind(c, name='chol_zpattern_product_')
         import
         integer(c_int32_t), intent(in) :: nrhs, ldz, ldx
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), z(*)
         complex(c_double), intent(inout) :: x(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_product_64(pattern, l, nrhs, z, ldz, x, ldx, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, ldz, ldx
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), z(ldz, *)
         real(c_float), intent(inout) :: x(ldx, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_product_64_vector(pattern, l, nrhs, z, ldz, x, ldx, info) &
            bind(c, name='chol_spattern_product_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, ldz, ldx
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), z(*)
         real(c_float), intent(inout) :: x(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_product_64(pattern, l, nrhs, z, ldz, x, ldx, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, ldz, ldx
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), z(ldz, *)
         real(c_double), intent(inout) :: x(ldx, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_product_64_vector(pattern, l, nrhs, z, ldz, x, ldx, info) &
            bind(c, name='chol_dpattern_product_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, ldz, ldx
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), z(*)
         real(c_double), intent(inout) :: x(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_product_64(pattern, l, nrhs, z, ldz, x, ldx, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, ldz, ldx
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), z(ldz, *)
         complex(c_float), intent(inout) :: x(ldx, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_product_64_vector(pattern, l, nrhs, z, ldz, x, ldx, info) &
            bind(c, name='chol_cpattern_product_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, ldz, ldx
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), z(*)
         complex(c_float), intent(inout) :: x(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_product_64(pattern, l, nrhs, z, ldz, x, ldx, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, ldz, ldx
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), z(ldz, *)
         complex(c_double), intent(inout) :: x(ldx, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_product_64_vector(pattern, l, nrhs, z, ldz, x, ldx, info) &
            bind(c, name='chol_zpattern_product_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, ldz, ldx
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), z(*)
         complex(c_double), intent(inout) :: x(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_product_fwd, chol_spattern_product_fwd, chol_dpattern_product_fwd, &
      chol_cpattern_product_fwd, chol_zpattern_product_fwd, chol_spattern_product_fwd_64, &
      chol_dpattern_product_fwd_64, chol_cpattern_product_fwd_64, chol_zpattern_product_fwd_64
   interface chol_pattern_product_fwd
      pure subroutine chol_spattern_product_fwd(pattern, l, nrhs, z, ldz, zdot, ldzdot, xdot, &
            ldxdot, ldot, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, ldz, ldzdot, ldxdot
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), z(ldz, *), zdot(ldzdot, *), ldot(*)
         real(c_float), intent(inout) :: xdot(ldxdot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_product_fwd_vector(pattern, l, nrhs, z, ldz, zdot, ldzdot, &
            xdot, ldxdot, ldot, info) bind(c, name='chol_spattern_product_fwd_')
         import
         integer(c_int32_t), intent(in) :: nrhs, ldz, ldzdot, ldxdot
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), z(*), zdot(*), ldot(*)
         real(c_float), intent(inout) :: xdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_product_fwd(pattern, l, nrhs, z, ldz, zdot, ldzdot, xdot, &
            ldxdot, ldot, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, ldz, ldzdot, ldxdot
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), z(ldz, *), zdot(ldzdot, *), ldot(*)
         real(c_double), intent(inout) :: xdot(ldxdot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_product_fwd_vector(pattern, l, nrhs, z, ldz, zdot, ldzdot, &
            xdot, ldxdot, ldot, info) bind(c, name='chol_dpattern_product_fwd_')
         import
         integer(c_int32_t), intent(in) :: nrhs, ldz, ldzdot, ldxdot
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), z(*), zdot(*), ldot(*)
         real(c_double), intent(inout) :: xdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_product_fwd(pattern, l, nrhs, z, ldz, zdot, ldzdot, xdot, &
            ldxdot, ldot, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, ldz, ldzdot, ldxdot
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), z(ldz, *), zdot(ldzdot, *), ldot(*)
         complex(c_float), intent(inout) :: xdot(ldxdot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_product_fwd_vector(pattern, l, nrhs, z, ldz, zdot, ldzdot, &
            xdot, ldxdot, ldot, info) bind(c, name='chol_cpattern_product_fwd_')
         import
         integer(c_int32_t), intent(in) :: nrhs, ldz, ldzdot, ldxdot
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), z(*), zdot(*), ldot(*)
         complex(c_float), intent(inout) :: xdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_product_fwd(pattern, l, nrhs, z, ldz, zdot, ldzdot, xdot, &
            ldxdot, ldot, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, ldz, ldzdot, ldxdot
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), z(ldz, *), zdot(ldzdot, *), ldot(*)
         complex(c_double), intent(inout) :: xdot(ldxdot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_product_fwd_vector(pattern, l, nrhs, z, ldz, zdot, ldzdot, &
            xdot, ldxdot, ldot, info) bind(c, name='chol_zpattern_product_fwd_')
         import
         integer(c_int32_t), intent(in) :: nrhs, ldz, ldzdot, ldxdot
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), z(*), zdot(*), ldot(*)
         complex(c_double), intent(inout) :: xdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_product_fwd_64(pattern, l, nrhs, z, ldz, zdot, ldzdot, xdot, &
            ldxdot, ldot, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, ldz, ldzdot, ldxdot
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), z(ldz, *), zdot(ldzdot, *), ldot(*)
         real(c_float), intent(inout) :: xdot(ldxdot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_product_fwd_64_vector(pattern, l, nrhs, z, ldz, zdot, ldzdot, &
            xdot, ldxdot, ldot, info) bind(c, name='chol_spattern_product_fwd_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, ldz, ldzdot, ldxdot
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), z(*), zdot(*), ldot(*)
         real(c_float), intent(inout) :: xdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_product_fwd_64(pattern, l, nrhs, z, ldz, zdot, ldzdot, xdot, &
            ldxdot, ldot, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, ldz, ldzdot, ldxdot
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), z(ldz, *), zdot(ldzdot, *), ldot(*)
         real(c_double), intent(inout) :: xdot(ldxdot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_product_fwd_64_vector(pattern, l, nrhs, z, ldz, zdot, ldzdot, &
            xdot, ldxdot, ldot, info) bind(c, name='chol_dpattern_product_fwd_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, ldz, ldzdot, ldxdot
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), z(*), zdot(*), ldot(*)
         real(c_double), intent(inout) :: xdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_product_fwd_64(pattern, l, nrhs, z, ldz, zdot, ldzdot, xdot, &
            ldxdot, ldot, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, ldz, ldzdot, ldxdot
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), z(ldz, *), zdot(ldzdot, *), ldot(*)
         complex(c_float), intent(inout) :: xdot(ldxdot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_product_fwd_64_vector(pattern, l, nrhs, z, ldz, zdot, ldzdot, &
            xdot, ldxdot, ldot, info) bind(c, name='chol_cpattern_product_fwd_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, ldz, ldzdot, ldxdot
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), z(*), zdot(*), ldot(*)
         complex(c_float), intent(inout) :: xdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_product_fwd_64(pattern, l, nrhs, z, ldz, zdot, ldzdot, xdot, &
            ldxdot, ldot, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, ldz, ldzdot, ldxdot
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), z(ldz, *), zdot(ldzdot, *), ldot(*)
         complex(c_double), intent(inout) :: xdot(ldxdot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_product_fwd_64_vector(pattern, l, nrhs, z, ldz, zdot, ldzdot, &
            xdot, ldxdot, ldot, info) bind(c, name='chol_zpattern_product_fwd_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, ldz, ldzdot, ldxdot
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), z(*), zdot(*), ldot(*)
         complex(c_double), intent(inout) :: xdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_product_rev, chol_spattern_product_rev, chol_dpattern_product_rev, &
      chol_cpattern_product_rev, chol_zpattern_product_rev, chol_spattern_product_rev_64, &
      chol_dpattern_product_rev_64, chol_cpattern_product_rev_64, chol_zpattern_product_rev_64
   interface chol_pattern_product_rev
      pure subroutine chol_spattern_product_rev(pattern, l, nrhs, z, ldz, xbar, ldxbar, zbar, &
            ldzbar, lbar, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, ldz, ldxbar, ldzbar
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), z(ldz, *), xbar(ldxbar, *)
         real(c_float), intent(inout) :: zbar(ldzbar, *), lbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_product_rev_vector(pattern, l, nrhs, z, ldz, xbar, ldxbar, &
            zbar, ldzbar, lbar, info) bind(c, name='chol_spattern_product_rev_')
         import
         integer(c_int32_t), intent(in) :: nrhs, ldz, ldxbar, ldzbar
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), z(*), xbar(*)
         real(c_float), intent(inout) :: zbar(*), lbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_product_rev(pattern, l, nrhs, z, ldz, xbar, ldxbar, zbar, &
            ldzbar, lbar, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, ldz, ldxbar, ldzbar
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), z(ldz, *), xbar(ldxbar, *)
         real(c_double), intent(inout) :: zbar(ldzbar, *), lbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_product_rev_vector(pattern, l, nrhs, z, ldz, xbar, ldxbar, &
            zbar, ldzbar, lbar, info) bind(c, name='chol_dpattern_product_rev_')
         import
         integer(c_int32_t), intent(in) :: nrhs, ldz, ldxbar, ldzbar
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), z(*), xbar(*)
         real(c_double), intent(inout) :: zbar(*), lbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_product_rev(pattern, l, nrhs, z, ldz, xbar, ldxbar, zbar, &
            ldzbar, lbar, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, ldz, ldxbar, ldzbar
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), z(ldz, *), xbar(ldxbar, *)
         complex(c_float), intent(inout) :: zbar(ldzbar, *), lbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_product_rev_vector(pattern, l, nrhs, z, ldz, xbar, ldxbar, &
            zbar, ldzbar, lbar, info) bind(c, name='chol_cpattern_product_rev_')
         import
         integer(c_int32_t), intent(in) :: nrhs, ldz, ldxbar, ldzbar
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), z(*), xbar(*)
         complex(c_float), intent(inout) :: zbar(*), lbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_product_rev(pattern, l, nrhs, z, ldz, xbar, ldxbar, zbar, &
            ldzbar, lbar, info)
         import
         integer(c_int32_t), intent(in) :: nrhs, ldz, ldxbar, ldzbar
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), z(ldz, *), xbar(ldxbar, *)
         complex(c_double), intent(inout) :: zbar(ldzbar, *), lbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_product_rev_vector(pattern, l, nrhs, z, ldz, xbar, ldxbar, &
            zbar, ldzbar, lbar, info) bind(c, name='chol_zpattern_product_rev_')
         import
         integer(c_int32_t), intent(in) :: nrhs, ldz, ldxbar, ldzbar
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), z(*), xbar(*)
         complex(c_double), intent(inout) :: zbar(*), lbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_product_rev_64(pattern, l, nrhs, z, ldz, xbar, ldxbar, zbar, &
            ldzbar, lbar, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, ldz, ldxbar, ldzbar
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), z(ldz, *), xbar(ldxbar, *)
         real(c_float), intent(inout) :: zbar(ldzbar, *), lbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_product_rev_64_vector(pattern, l, nrhs, z, ldz, xbar, ldxbar, &
            zbar, ldzbar, lbar, info) bind(c, name='chol_spattern_product_rev_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, ldz, ldxbar, ldzbar
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), z(*), xbar(*)
         real(c_float), intent(inout) :: zbar(*), lbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_product_rev_64(pattern, l, nrhs, z, ldz, xbar, ldxbar, zbar, &
            ldzbar, lbar, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, ldz, ldxbar, ldzbar
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), z(ldz, *), xbar(ldxbar, *)
         real(c_double), intent(inout) :: zbar(ldzbar, *), lbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_product_rev_64_vector(pattern, l, nrhs, z, ldz, xbar, ldxbar, &
            zbar, ldzbar, lbar, info) bind(c, name='chol_dpattern_product_rev_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, ldz, ldxbar, ldzbar
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), z(*), xbar(*)
         real(c_double), intent(inout) :: zbar(*), lbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_product_rev_64(pattern, l, nrhs, z, ldz, xbar, ldxbar, zbar, &
            ldzbar, lbar, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, ldz, ldxbar, ldzbar
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), z(ldz, *), xbar(ldxbar, *)
         complex(c_float), intent(inout) :: zbar(ldzbar, *), lbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_product_rev_64_vector(pattern, l, nrhs, z, ldz, xbar, ldxbar, &
            zbar, ldzbar, lbar, info) bind(c, name='chol_cpattern_product_rev_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, ldz, ldxbar, ldzbar
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), z(*), xbar(*)
         complex(c_float), intent(inout) :: zbar(*), lbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_product_rev_64(pattern, l, nrhs, z, ldz, xbar, ldxbar, zbar, &
            ldzbar, lbar, info)
         import
         integer(c_int64_t), intent(in) :: nrhs, ldz, ldxbar, ldzbar
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), z(ldz, *), xbar(ldxbar, *)
         complex(c_double), intent(inout) :: zbar(ldzbar, *), lbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_product_rev_64_vector(pattern, l, nrhs, z, ldz, xbar, ldxbar, &
            zbar, ldzbar, lbar, info) bind(c, name='chol_zpattern_product_rev_64_')
         import
         integer(c_int64_t), intent(in) :: nrhs, ldz, ldxbar, ldzbar
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), z(*), xbar(*)
         complex(c_double), intent(inout) :: zbar(*), lbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_selinv, chol_spattern_selinv, chol_dpattern_selinv, &
      chol_cpattern_selinv, chol_zpattern_selinv, chol_spattern_selinv_64, &
      chol_dpattern_selinv_64, chol_cpattern_selinv_64, chol_zpattern_selinv_64
   interface chol_pattern_selinv
      pure subroutine chol_spattern_selinv(pattern, l, z, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*)
         real(c_float), intent(inout) :: z(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_selinv(pattern, l, z, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*)
         real(c_double), intent(inout) :: z(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_selinv(pattern, l, z, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*)
         complex(c_float), intent(inout) :: z(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_selinv(pattern, l, z, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*)
         complex(c_double), intent(inout) :: z(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_selinv_64(pattern, l, z, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*)
         real(c_float), intent(inout) :: z(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_selinv_64(pattern, l, z, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*)
         real(c_double), intent(inout) :: z(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_selinv_64(pattern, l, z, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*)
         complex(c_float), intent(inout) :: z(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_selinv_64(pattern, l, z, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*)
         complex(c_double), intent(inout) :: z(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_selinv_fwd, chol_spattern_selinv_fwd, chol_dpattern_selinv_fwd, &
      chol_cpattern_selinv_fwd, chol_zpattern_selinv_fwd, chol_spattern_selinv_fwd_64, &
      chol_dpattern_selinv_fwd_64, chol_cpattern_selinv_fwd_64, chol_zpattern_selinv_fwd_64
   interface chol_pattern_selinv_fwd
      pure subroutine chol_spattern_selinv_fwd(pattern, l, z, ldot, zdot, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), z(*), ldot(*)
         real(c_float), intent(inout) :: zdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_selinv_fwd(pattern, l, z, ldot, zdot, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), z(*), ldot(*)
         real(c_double), intent(inout) :: zdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_selinv_fwd(pattern, l, z, ldot, zdot, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), z(*), ldot(*)
         complex(c_float), intent(inout) :: zdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_selinv_fwd(pattern, l, z, ldot, zdot, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), z(*), ldot(*)
         complex(c_double), intent(inout) :: zdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_selinv_fwd_64(pattern, l, z, ldot, zdot, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), z(*), ldot(*)
         real(c_float), intent(inout) :: zdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_selinv_fwd_64(pattern, l, z, ldot, zdot, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), z(*), ldot(*)
         real(c_double), intent(inout) :: zdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_selinv_fwd_64(pattern, l, z, ldot, zdot, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), z(*), ldot(*)
         complex(c_float), intent(inout) :: zdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_selinv_fwd_64(pattern, l, z, ldot, zdot, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), z(*), ldot(*)
         complex(c_double), intent(inout) :: zdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_selinv_rev, chol_spattern_selinv_rev, chol_dpattern_selinv_rev, &
      chol_cpattern_selinv_rev, chol_zpattern_selinv_rev, chol_spattern_selinv_rev_64, &
      chol_dpattern_selinv_rev_64, chol_cpattern_selinv_rev_64, chol_zpattern_selinv_rev_64
   interface chol_pattern_selinv_rev
      pure subroutine chol_spattern_selinv_rev(pattern, l, z, zbar, lbar, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), z(*), zbar(*)
         real(c_float), intent(inout) :: lbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_selinv_rev(pattern, l, z, zbar, lbar, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), z(*), zbar(*)
         real(c_double), intent(inout) :: lbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_selinv_rev(pattern, l, z, zbar, lbar, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), z(*), zbar(*)
         complex(c_float), intent(inout) :: lbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_selinv_rev(pattern, l, z, zbar, lbar, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), z(*), zbar(*)
         complex(c_double), intent(inout) :: lbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_selinv_rev_64(pattern, l, z, zbar, lbar, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*), z(*), zbar(*)
         real(c_float), intent(inout) :: lbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_selinv_rev_64(pattern, l, z, zbar, lbar, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*), z(*), zbar(*)
         real(c_double), intent(inout) :: lbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_selinv_rev_64(pattern, l, z, zbar, lbar, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*), z(*), zbar(*)
         complex(c_float), intent(inout) :: lbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_selinv_rev_64(pattern, l, z, zbar, lbar, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*), z(*), zbar(*)
         complex(c_double), intent(inout) :: lbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_invdiag, chol_spattern_invdiag, chol_dpattern_invdiag, &
      chol_cpattern_invdiag, chol_zpattern_invdiag, chol_spattern_invdiag_64, &
      chol_dpattern_invdiag_64, chol_cpattern_invdiag_64, chol_zpattern_invdiag_64
   interface chol_pattern_invdiag
      pure subroutine chol_spattern_invdiag(pattern, l, diagonal, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*)
         real(c_float), intent(inout) :: diagonal(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_invdiag(pattern, l, diagonal, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*)
         real(c_double), intent(inout) :: diagonal(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_invdiag(pattern, l, diagonal, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*)
         real(c_float), intent(inout) :: diagonal(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_invdiag(pattern, l, diagonal, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*)
         real(c_double), intent(inout) :: diagonal(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_invdiag_64(pattern, l, diagonal, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: l(*)
         real(c_float), intent(inout) :: diagonal(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_invdiag_64(pattern, l, diagonal, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: l(*)
         real(c_double), intent(inout) :: diagonal(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_invdiag_64(pattern, l, diagonal, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_float), intent(in) :: l(*)
         real(c_float), intent(inout) :: diagonal(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_invdiag_64(pattern, l, diagonal, info)
         import
         type(chol_pattern), intent(in) :: pattern
         complex(c_double), intent(in) :: l(*)
         real(c_double), intent(inout) :: diagonal(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pattern_rcond, chol_spattern_rcond, chol_dpattern_rcond, chol_cpattern_rcond, &
      chol_zpattern_rcond, chol_spattern_rcond_64, chol_dpattern_rcond_64, chol_cpattern_rcond_64, &
      chol_zpattern_rcond_64
   interface chol_pattern_rcond
      pure subroutine chol_spattern_rcond(pattern, l, anorm, rcond, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: anorm, l(*)
         real(c_float), intent(out) :: rcond
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_rcond(pattern, l, anorm, rcond, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: anorm, l(*)
         real(c_double), intent(out) :: rcond
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_rcond(pattern, l, anorm, rcond, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: anorm
         real(c_float), intent(out) :: rcond
         complex(c_float), intent(in) :: l(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_rcond(pattern, l, anorm, rcond, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: anorm
         real(c_double), intent(out) :: rcond
         complex(c_double), intent(in) :: l(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spattern_rcond_64(pattern, l, anorm, rcond, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: anorm, l(*)
         real(c_float), intent(out) :: rcond
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpattern_rcond_64(pattern, l, anorm, rcond, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: anorm, l(*)
         real(c_double), intent(out) :: rcond
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpattern_rcond_64(pattern, l, anorm, rcond, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_float), intent(in) :: anorm
         real(c_float), intent(out) :: rcond
         complex(c_float), intent(in) :: l(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpattern_rcond_64(pattern, l, anorm, rcond, info)
         import
         type(chol_pattern), intent(in) :: pattern
         real(c_double), intent(in) :: anorm
         real(c_double), intent(out) :: rcond
         complex(c_double), intent(in) :: l(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_potrs, chol_spotrs, chol_dpotrs, chol_cpotrs, chol_zpotrs, chol_spotrs_64, &
      chol_dpotrs_64, chol_cpotrs_64, chol_zpotrs_64
   interface chol_potrs
      pure subroutine chol_spotrs(uplo, n, nrhs, l, ldl, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldb
         real(c_float), intent(in) :: l(ldl, *)
         real(c_float), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotrs_vector(uplo, n, nrhs, l, ldl, b, ldb, info) &
            bind(c, name='chol_spotrs_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldb
         real(c_float), intent(in) :: l(ldl, *)
         real(c_float), intent(inout) :: b(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrs(uplo, n, nrhs, l, ldl, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldb
         real(c_double), intent(in) :: l(ldl, *)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrs_vector(uplo, n, nrhs, l, ldl, b, ldb, info) &
            bind(c, name='chol_dpotrs_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldb
         real(c_double), intent(in) :: l(ldl, *)
         real(c_double), intent(inout) :: b(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrs(uplo, n, nrhs, l, ldl, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldb
         complex(c_float), intent(in) :: l(ldl, *)
         complex(c_float), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrs_vector(uplo, n, nrhs, l, ldl, b, ldb, info) &
            bind(c, name='chol_cpotrs_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldb
         complex(c_float), intent(in) :: l(ldl, *)
         complex(c_float), intent(inout) :: b(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrs(uplo, n, nrhs, l, ldl, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldb
         complex(c_double), intent(in) :: l(ldl, *)
         complex(c_double), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrs_vector(uplo, n, nrhs, l, ldl, b, ldb, info) &
            bind(c, name='chol_zpotrs_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldb
         complex(c_double), intent(in) :: l(ldl, *)
         complex(c_double), intent(inout) :: b(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotrs_64(uplo, n, nrhs, l, ldl, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldb
         real(c_float), intent(in) :: l(ldl, *)
         real(c_float), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotrs_64_vector(uplo, n, nrhs, l, ldl, b, ldb, info) &
            bind(c, name='chol_spotrs_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldb
         real(c_float), intent(in) :: l(ldl, *)
         real(c_float), intent(inout) :: b(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrs_64(uplo, n, nrhs, l, ldl, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldb
         real(c_double), intent(in) :: l(ldl, *)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrs_64_vector(uplo, n, nrhs, l, ldl, b, ldb, info) &
            bind(c, name='chol_dpotrs_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldb
         real(c_double), intent(in) :: l(ldl, *)
         real(c_double), intent(inout) :: b(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrs_64(uplo, n, nrhs, l, ldl, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldb
         complex(c_float), intent(in) :: l(ldl, *)
         complex(c_float), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrs_64_vector(uplo, n, nrhs, l, ldl, b, ldb, info) &
            bind(c, name='chol_cpotrs_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldb
         complex(c_float), intent(in) :: l(ldl, *)
         complex(c_float), intent(inout) :: b(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrs_64(uplo, n, nrhs, l, ldl, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldb
         complex(c_double), intent(in) :: l(ldl, *)
         complex(c_double), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrs_64_vector(uplo, n, nrhs, l, ldl, b, ldb, info) &
            bind(c, name='chol_zpotrs_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldb
         complex(c_double), intent(in) :: l(ldl, *)
         complex(c_double), intent(inout) :: b(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: potrs_fwd, spotrs_fwd, dpotrs_fwd, cpotrs_fwd, zpotrs_fwd, spotrs_fwd_64, &
      dpotrs_fwd_64, cpotrs_fwd_64, zpotrs_fwd_64
   interface potrs_fwd
      pure subroutine spotrs_fwd(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_float), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         real(c_float), intent(inout) :: d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine spotrs_fwd_vector(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info) &
            bind(c, name='spotrs_fwd_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_float), intent(in) :: a(lda, *), b(ldb, *), c(*)
         real(c_float), intent(inout) :: d(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dpotrs_fwd(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_double), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         real(c_double), intent(inout) :: d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dpotrs_fwd_vector(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info) &
            bind(c, name='dpotrs_fwd_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_double), intent(in) :: a(lda, *), b(ldb, *), c(*)
         real(c_double), intent(inout) :: d(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine cpotrs_fwd(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_float), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         complex(c_float), intent(inout) :: d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine cpotrs_fwd_vector(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info) &
            bind(c, name='cpotrs_fwd_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_float), intent(in) :: a(lda, *), b(ldb, *), c(*)
         complex(c_float), intent(inout) :: d(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine zpotrs_fwd(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_double), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         complex(c_double), intent(inout) :: d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine zpotrs_fwd_vector(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info) &
            bind(c, name='zpotrs_fwd_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_double), intent(in) :: a(lda, *), b(ldb, *), c(*)
         complex(c_double), intent(inout) :: d(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine spotrs_fwd_64(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_float), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         real(c_float), intent(inout) :: d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine spotrs_fwd_64_vector(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info) &
            bind(c, name='spotrs_fwd_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_float), intent(in) :: a(lda, *), b(ldb, *), c(*)
         real(c_float), intent(inout) :: d(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dpotrs_fwd_64(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_double), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         real(c_double), intent(inout) :: d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dpotrs_fwd_64_vector(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info) &
            bind(c, name='dpotrs_fwd_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_double), intent(in) :: a(lda, *), b(ldb, *), c(*)
         real(c_double), intent(inout) :: d(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine cpotrs_fwd_64(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_float), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         complex(c_float), intent(inout) :: d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine cpotrs_fwd_64_vector(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info) &
            bind(c, name='cpotrs_fwd_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_float), intent(in) :: a(lda, *), b(ldb, *), c(*)
         complex(c_float), intent(inout) :: d(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine zpotrs_fwd_64(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_double), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         complex(c_double), intent(inout) :: d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine zpotrs_fwd_64_vector(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info) &
            bind(c, name='zpotrs_fwd_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_double), intent(in) :: a(lda, *), b(ldb, *), c(*)
         complex(c_double), intent(inout) :: d(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: potrs_rev, spotrs_rev, dpotrs_rev, cpotrs_rev, zpotrs_rev, spotrs_rev_64, &
      dpotrs_rev_64, cpotrs_rev_64, zpotrs_rev_64
   interface potrs_rev
      pure subroutine spotrs_rev(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_float), intent(in) :: a(lda, *), b(ldb, *)
         real(c_float), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine spotrs_rev_vector(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info) &
            bind(c, name='spotrs_rev_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_float), intent(in) :: a(lda, *), b(*)
         real(c_float), intent(inout) :: c(*), d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dpotrs_rev(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_double), intent(in) :: a(lda, *), b(ldb, *)
         real(c_double), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dpotrs_rev_vector(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info) &
            bind(c, name='dpotrs_rev_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_double), intent(in) :: a(lda, *), b(*)
         real(c_double), intent(inout) :: c(*), d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine cpotrs_rev(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_float), intent(in) :: a(lda, *), b(ldb, *)
         complex(c_float), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine cpotrs_rev_vector(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info) &
            bind(c, name='cpotrs_rev_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_float), intent(in) :: a(lda, *), b(*)
         complex(c_float), intent(inout) :: c(*), d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine zpotrs_rev(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_double), intent(in) :: a(lda, *), b(ldb, *)
         complex(c_double), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine zpotrs_rev_vector(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info) &
            bind(c, name='zpotrs_rev_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_double), intent(in) :: a(lda, *), b(*)
         complex(c_double), intent(inout) :: c(*), d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine spotrs_rev_64(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_float), intent(in) :: a(lda, *), b(ldb, *)
         real(c_float), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine spotrs_rev_64_vector(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info) &
            bind(c, name='spotrs_rev_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_float), intent(in) :: a(lda, *), b(*)
         real(c_float), intent(inout) :: c(*), d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dpotrs_rev_64(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_double), intent(in) :: a(lda, *), b(ldb, *)
         real(c_double), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dpotrs_rev_64_vector(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info) &
            bind(c, name='dpotrs_rev_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_double), intent(in) :: a(lda, *), b(*)
         real(c_double), intent(inout) :: c(*), d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine cpotrs_rev_64(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_float), intent(in) :: a(lda, *), b(ldb, *)
         complex(c_float), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine cpotrs_rev_64_vector(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info) &
            bind(c, name='cpotrs_rev_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_float), intent(in) :: a(lda, *), b(*)
         complex(c_float), intent(inout) :: c(*), d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine zpotrs_rev_64(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_double), intent(in) :: a(lda, *), b(ldb, *)
         complex(c_double), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine zpotrs_rev_64_vector(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info) &
            bind(c, name='zpotrs_rev_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_double), intent(in) :: a(lda, *), b(*)
         complex(c_double), intent(inout) :: c(*), d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_trtrs, chol_strtrs, chol_dtrtrs, chol_ctrtrs, chol_ztrtrs, chol_strtrs_64, &
      chol_dtrtrs_64, chol_ctrtrs_64, chol_ztrtrs_64
   interface chol_trtrs
      pure subroutine chol_strtrs(uplo, trans, diag, n, nrhs, l, ldl, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldb
         real(c_float), intent(in) :: l(ldl, *)
         real(c_float), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_strtrs_vector(uplo, trans, diag, n, nrhs, l, ldl, b, ldb, info) &
            bind(c, name='chol_strtrs_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldb
         real(c_float), intent(in) :: l(ldl, *)
         real(c_float), intent(inout) :: b(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dtrtrs(uplo, trans, diag, n, nrhs, l, ldl, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldb
         real(c_double), intent(in) :: l(ldl, *)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dtrtrs_vector(uplo, trans, diag, n, nrhs, l, ldl, b, ldb, info) &
            bind(c, name='chol_dtrtrs_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldb
         real(c_double), intent(in) :: l(ldl, *)
         real(c_double), intent(inout) :: b(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ctrtrs(uplo, trans, diag, n, nrhs, l, ldl, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldb
         complex(c_float), intent(in) :: l(ldl, *)
         complex(c_float), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ctrtrs_vector(uplo, trans, diag, n, nrhs, l, ldl, b, ldb, info) &
            bind(c, name='chol_ctrtrs_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldb
         complex(c_float), intent(in) :: l(ldl, *)
         complex(c_float), intent(inout) :: b(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ztrtrs(uplo, trans, diag, n, nrhs, l, ldl, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldb
         complex(c_double), intent(in) :: l(ldl, *)
         complex(c_double), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ztrtrs_vector(uplo, trans, diag, n, nrhs, l, ldl, b, ldb, info) &
            bind(c, name='chol_ztrtrs_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldb
         complex(c_double), intent(in) :: l(ldl, *)
         complex(c_double), intent(inout) :: b(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_strtrs_64(uplo, trans, diag, n, nrhs, l, ldl, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldb
         real(c_float), intent(in) :: l(ldl, *)
         real(c_float), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_strtrs_64_vector(uplo, trans, diag, n, nrhs, l, ldl, b, ldb, info) &
            bind(c, name='chol_strtrs_64_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldb
         real(c_float), intent(in) :: l(ldl, *)
         real(c_float), intent(inout) :: b(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dtrtrs_64(uplo, trans, diag, n, nrhs, l, ldl, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldb
         real(c_double), intent(in) :: l(ldl, *)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dtrtrs_64_vector(uplo, trans, diag, n, nrhs, l, ldl, b, ldb, info) &
            bind(c, name='chol_dtrtrs_64_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldb
         real(c_double), intent(in) :: l(ldl, *)
         real(c_double), intent(inout) :: b(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ctrtrs_64(uplo, trans, diag, n, nrhs, l, ldl, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldb
         complex(c_float), intent(in) :: l(ldl, *)
         complex(c_float), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ctrtrs_64_vector(uplo, trans, diag, n, nrhs, l, ldl, b, ldb, info) &
            bind(c, name='chol_ctrtrs_64_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldb
         complex(c_float), intent(in) :: l(ldl, *)
         complex(c_float), intent(inout) :: b(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ztrtrs_64(uplo, trans, diag, n, nrhs, l, ldl, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldb
         complex(c_double), intent(in) :: l(ldl, *)
         complex(c_double), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ztrtrs_64_vector(uplo, trans, diag, n, nrhs, l, ldl, b, ldb, info) &
            bind(c, name='chol_ztrtrs_64_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldb
         complex(c_double), intent(in) :: l(ldl, *)
         complex(c_double), intent(inout) :: b(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: trtrs_fwd, strtrs_fwd, dtrtrs_fwd, ctrtrs_fwd, ztrtrs_fwd, strtrs_fwd_64, &
      dtrtrs_fwd_64, ctrtrs_fwd_64, ztrtrs_fwd_64
   interface trtrs_fwd
      pure subroutine strtrs_fwd(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_float), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         real(c_float), intent(inout) :: d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine strtrs_fwd_vector(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, &
            ldd, info) bind(c, name='strtrs_fwd_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_float), intent(in) :: a(lda, *), b(ldb, *), c(*)
         real(c_float), intent(inout) :: d(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dtrtrs_fwd(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_double), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         real(c_double), intent(inout) :: d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dtrtrs_fwd_vector(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, &
            ldd, info) bind(c, name='dtrtrs_fwd_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_double), intent(in) :: a(lda, *), b(ldb, *), c(*)
         real(c_double), intent(inout) :: d(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ctrtrs_fwd(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_float), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         complex(c_float), intent(inout) :: d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ctrtrs_fwd_vector(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, &
            ldd, info) bind(c, name='ctrtrs_fwd_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_float), intent(in) :: a(lda, *), b(ldb, *), c(*)
         complex(c_float), intent(inout) :: d(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ztrtrs_fwd(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_double), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         complex(c_double), intent(inout) :: d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ztrtrs_fwd_vector(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, &
            ldd, info) bind(c, name='ztrtrs_fwd_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_double), intent(in) :: a(lda, *), b(ldb, *), c(*)
         complex(c_double), intent(inout) :: d(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine strtrs_fwd_64(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_float), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         real(c_float), intent(inout) :: d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine strtrs_fwd_64_vector(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, &
            ldd, info) bind(c, name='strtrs_fwd_64_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_float), intent(in) :: a(lda, *), b(ldb, *), c(*)
         real(c_float), intent(inout) :: d(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dtrtrs_fwd_64(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_double), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         real(c_double), intent(inout) :: d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dtrtrs_fwd_64_vector(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, &
            ldd, info) bind(c, name='dtrtrs_fwd_64_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_double), intent(in) :: a(lda, *), b(ldb, *), c(*)
         real(c_double), intent(inout) :: d(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ctrtrs_fwd_64(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_float), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         complex(c_float), intent(inout) :: d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ctrtrs_fwd_64_vector(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, &
            ldd, info) bind(c, name='ctrtrs_fwd_64_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_float), intent(in) :: a(lda, *), b(ldb, *), c(*)
         complex(c_float), intent(inout) :: d(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ztrtrs_fwd_64(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_double), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         complex(c_double), intent(inout) :: d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ztrtrs_fwd_64_vector(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, &
            ldd, info) bind(c, name='ztrtrs_fwd_64_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_double), intent(in) :: a(lda, *), b(ldb, *), c(*)
         complex(c_double), intent(inout) :: d(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: trtrs_rev, strtrs_rev, dtrtrs_rev, ctrtrs_rev, ztrtrs_rev, strtrs_rev_64, &
      dtrtrs_rev_64, ctrtrs_rev_64, ztrtrs_rev_64
   interface trtrs_rev
      pure subroutine strtrs_rev(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_float), intent(in) :: a(lda, *), b(ldb, *)
         real(c_float), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine strtrs_rev_vector(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, &
            ldd, info) bind(c, name='strtrs_rev_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_float), intent(in) :: a(lda, *), b(*)
         real(c_float), intent(inout) :: c(*), d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dtrtrs_rev(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_double), intent(in) :: a(lda, *), b(ldb, *)
         real(c_double), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dtrtrs_rev_vector(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, &
            ldd, info) bind(c, name='dtrtrs_rev_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_double), intent(in) :: a(lda, *), b(*)
         real(c_double), intent(inout) :: c(*), d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ctrtrs_rev(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_float), intent(in) :: a(lda, *), b(ldb, *)
         complex(c_float), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ctrtrs_rev_vector(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, &
            ldd, info) bind(c, name='ctrtrs_rev_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_float), intent(in) :: a(lda, *), b(*)
         complex(c_float), intent(inout) :: c(*), d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ztrtrs_rev(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_double), intent(in) :: a(lda, *), b(ldb, *)
         complex(c_double), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ztrtrs_rev_vector(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, &
            ldd, info) bind(c, name='ztrtrs_rev_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_double), intent(in) :: a(lda, *), b(*)
         complex(c_double), intent(inout) :: c(*), d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine strtrs_rev_64(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_float), intent(in) :: a(lda, *), b(ldb, *)
         real(c_float), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine strtrs_rev_64_vector(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, &
            ldd, info) bind(c, name='strtrs_rev_64_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_float), intent(in) :: a(lda, *), b(*)
         real(c_float), intent(inout) :: c(*), d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dtrtrs_rev_64(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_double), intent(in) :: a(lda, *), b(ldb, *)
         real(c_double), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dtrtrs_rev_64_vector(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, &
            ldd, info) bind(c, name='dtrtrs_rev_64_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(c_double), intent(in) :: a(lda, *), b(*)
         real(c_double), intent(inout) :: c(*), d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ctrtrs_rev_64(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_float), intent(in) :: a(lda, *), b(ldb, *)
         complex(c_float), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ctrtrs_rev_64_vector(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, &
            ldd, info) bind(c, name='ctrtrs_rev_64_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_float), intent(in) :: a(lda, *), b(*)
         complex(c_float), intent(inout) :: c(*), d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ztrtrs_rev_64(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_double), intent(in) :: a(lda, *), b(ldb, *)
         complex(c_double), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ztrtrs_rev_64_vector(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, &
            ldd, info) bind(c, name='ztrtrs_rev_64_')
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int64_t), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(c_double), intent(in) :: a(lda, *), b(*)
         complex(c_double), intent(inout) :: c(*), d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_solve_batch, chol_ssolve_batch, chol_dsolve_batch, chol_csolve_batch, &
      chol_zsolve_batch, chol_ssolve_batch_64, chol_dsolve_batch_64, chol_csolve_batch_64, &
      chol_zsolve_batch_64
   interface chol_solve_batch
      pure subroutine chol_ssolve_batch(uplo, n, job, nrhs, l, ldl, stride_l, b, ldb, stride_b, &
            count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, stride_l, ldb, stride_b, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: l(ldl, 1, *)
         real(c_float), intent(inout) :: b(ldb, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ssolve_batch_vector(uplo, n, job, nrhs, l, ldl, stride_l, b, ldb, &
            stride_b, count, infos, info) bind(c, name='chol_ssolve_batch_')
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, stride_l, ldb, stride_b, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: l(ldl, 1, *)
         real(c_float), intent(inout) :: b(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dsolve_batch(uplo, n, job, nrhs, l, ldl, stride_l, b, ldb, stride_b, &
            count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, stride_l, ldb, stride_b, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: l(ldl, 1, *)
         real(c_double), intent(inout) :: b(ldb, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dsolve_batch_vector(uplo, n, job, nrhs, l, ldl, stride_l, b, ldb, &
            stride_b, count, infos, info) bind(c, name='chol_dsolve_batch_')
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, stride_l, ldb, stride_b, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: l(ldl, 1, *)
         real(c_double), intent(inout) :: b(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_csolve_batch(uplo, n, job, nrhs, l, ldl, stride_l, b, ldb, stride_b, &
            count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, stride_l, ldb, stride_b, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: l(ldl, 1, *)
         complex(c_float), intent(inout) :: b(ldb, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_csolve_batch_vector(uplo, n, job, nrhs, l, ldl, stride_l, b, ldb, &
            stride_b, count, infos, info) bind(c, name='chol_csolve_batch_')
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, stride_l, ldb, stride_b, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: l(ldl, 1, *)
         complex(c_float), intent(inout) :: b(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zsolve_batch(uplo, n, job, nrhs, l, ldl, stride_l, b, ldb, stride_b, &
            count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, stride_l, ldb, stride_b, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: l(ldl, 1, *)
         complex(c_double), intent(inout) :: b(ldb, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zsolve_batch_vector(uplo, n, job, nrhs, l, ldl, stride_l, b, ldb, &
            stride_b, count, infos, info) bind(c, name='chol_zsolve_batch_')
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, stride_l, ldb, stride_b, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: l(ldl, 1, *)
         complex(c_double), intent(inout) :: b(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ssolve_batch_64(uplo, n, job, nrhs, l, ldl, stride_l, b, ldb, stride_b, &
            count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, stride_l, ldb, stride_b, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: l(ldl, 1, *)
         real(c_float), intent(inout) :: b(ldb, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ssolve_batch_64_vector(uplo, n, job, nrhs, l, ldl, stride_l, b, ldb, &
            stride_b, count, infos, info) bind(c, name='chol_ssolve_batch_64_')
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, stride_l, ldb, stride_b, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: l(ldl, 1, *)
         real(c_float), intent(inout) :: b(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dsolve_batch_64(uplo, n, job, nrhs, l, ldl, stride_l, b, ldb, stride_b, &
            count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, stride_l, ldb, stride_b, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: l(ldl, 1, *)
         real(c_double), intent(inout) :: b(ldb, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dsolve_batch_64_vector(uplo, n, job, nrhs, l, ldl, stride_l, b, ldb, &
            stride_b, count, infos, info) bind(c, name='chol_dsolve_batch_64_')
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, stride_l, ldb, stride_b, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: l(ldl, 1, *)
         real(c_double), intent(inout) :: b(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_csolve_batch_64(uplo, n, job, nrhs, l, ldl, stride_l, b, ldb, stride_b, &
            count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, stride_l, ldb, stride_b, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: l(ldl, 1, *)
         complex(c_float), intent(inout) :: b(ldb, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_csolve_batch_64_vector(uplo, n, job, nrhs, l, ldl, stride_l, b, ldb, &
            stride_b, count, infos, info) bind(c, name='chol_csolve_batch_64_')
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, stride_l, ldb, stride_b, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: l(ldl, 1, *)
         complex(c_float), intent(inout) :: b(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zsolve_batch_64(uplo, n, job, nrhs, l, ldl, stride_l, b, ldb, stride_b, &
            count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, stride_l, ldb, stride_b, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: l(ldl, 1, *)
         complex(c_double), intent(inout) :: b(ldb, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zsolve_batch_64_vector(uplo, n, job, nrhs, l, ldl, stride_l, b, ldb, &
            stride_b, count, infos, info) bind(c, name='chol_zsolve_batch_64_')
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, stride_l, ldb, stride_b, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: l(ldl, 1, *)
         complex(c_double), intent(inout) :: b(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_solve_fwd_batch, chol_ssolve_fwd_batch, chol_dsolve_fwd_batch, &
      chol_csolve_fwd_batch, chol_zsolve_fwd_batch, chol_ssolve_fwd_batch_64, &
      chol_dsolve_fwd_batch_64, chol_csolve_fwd_batch_64, chol_zsolve_fwd_batch_64
   interface chol_solve_fwd_batch
      pure subroutine chol_ssolve_fwd_batch(uplo, n, job, nrhs, l, ldl, stride_l, sol, ldsol, &
            stride_sol, ldot, ldldot, stride_ldot, bdot, ldbdot, stride_bdot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldldot, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: l(ldl, 1, *), sol(ldsol, 1, *), ldot(ldldot, 1, *)
         real(c_float), intent(inout) :: bdot(ldbdot, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ssolve_fwd_batch_vector(uplo, n, job, nrhs, l, ldl, stride_l, sol, &
            ldsol, stride_sol, ldot, ldldot, stride_ldot, bdot, ldbdot, stride_bdot, count, infos, &
            info) bind(c, name='chol_ssolve_fwd_batch_')
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldldot, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: l(ldl, 1, *), sol(1, *), ldot(ldldot, 1, *)
         real(c_float), intent(inout) :: bdot(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dsolve_fwd_batch(uplo, n, job, nrhs, l, ldl, stride_l, sol, ldsol, &
            stride_sol, ldot, ldldot, stride_ldot, bdot, ldbdot, stride_bdot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldldot, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: l(ldl, 1, *), sol(ldsol, 1, *), ldot(ldldot, 1, *)
         real(c_double), intent(inout) :: bdot(ldbdot, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dsolve_fwd_batch_vector(uplo, n, job, nrhs, l, ldl, stride_l, sol, &
            ldsol, stride_sol, ldot, ldldot, stride_ldot, bdot, ldbdot, stride_bdot, count, infos, &
            info) bind(c, name='chol_dsolve_fwd_batch_')
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldldot, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: l(ldl, 1, *), sol(1, *), ldot(ldldot, 1, *)
         real(c_double), intent(inout) :: bdot(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_csolve_fwd_batch(uplo, n, job, nrhs, l, ldl, stride_l, sol, ldsol, &
            stride_sol, ldot, ldldot, stride_ldot, bdot, ldbdot, stride_bdot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldldot, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: l(ldl, 1, *), sol(ldsol, 1, *), ldot(ldldot, 1, *)
         complex(c_float), intent(inout) :: bdot(ldbdot, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_csolve_fwd_batch_vector(uplo, n, job, nrhs, l, ldl, stride_l, sol, &
            ldsol, stride_sol, ldot, ldldot, stride_ldot, bdot, ldbdot, stride_bdot, count, infos, &
            info) bind(c, name='chol_csolve_fwd_batch_')
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldldot, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: l(ldl, 1, *), sol(1, *), ldot(ldldot, 1, *)
         complex(c_float), intent(inout) :: bdot(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zsolve_fwd_batch(uplo, n, job, nrhs, l, ldl, stride_l, sol, ldsol, &
            stride_sol, ldot, ldldot, stride_ldot, bdot, ldbdot, stride_bdot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldldot, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: l(ldl, 1, *), sol(ldsol, 1, *), ldot(ldldot, 1, *)
         complex(c_double), intent(inout) :: bdot(ldbdot, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zsolve_fwd_batch_vector(uplo, n, job, nrhs, l, ldl, stride_l, sol, &
            ldsol, stride_sol, ldot, ldldot, stride_ldot, bdot, ldbdot, stride_bdot, count, infos, &
            info) bind(c, name='chol_zsolve_fwd_batch_')
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldldot, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: l(ldl, 1, *), sol(1, *), ldot(ldldot, 1, *)
         complex(c_double), intent(inout) :: bdot(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ssolve_fwd_batch_64(uplo, n, job, nrhs, l, ldl, stride_l, sol, ldsol, &
            stride_sol, ldot, ldldot, stride_ldot, bdot, ldbdot, stride_bdot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldldot, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: l(ldl, 1, *), sol(ldsol, 1, *), ldot(ldldot, 1, *)
         real(c_float), intent(inout) :: bdot(ldbdot, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ssolve_fwd_batch_64_vector(uplo, n, job, nrhs, l, ldl, stride_l, sol, &
            ldsol, stride_sol, ldot, ldldot, stride_ldot, bdot, ldbdot, stride_bdot, count, infos, &
            info) bind(c, name='chol_ssolve_fwd_batch_64_')
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldldot, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: l(ldl, 1, *), sol(1, *), ldot(ldldot, 1, *)
         real(c_float), intent(inout) :: bdot(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dsolve_fwd_batch_64(uplo, n, job, nrhs, l, ldl, stride_l, sol, ldsol, &
            stride_sol, ldot, ldldot, stride_ldot, bdot, ldbdot, stride_bdot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldldot, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: l(ldl, 1, *), sol(ldsol, 1, *), ldot(ldldot, 1, *)
         real(c_double), intent(inout) :: bdot(ldbdot, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dsolve_fwd_batch_64_vector(uplo, n, job, nrhs, l, ldl, stride_l, sol, &
            ldsol, stride_sol, ldot, ldldot, stride_ldot, bdot, ldbdot, stride_bdot, count, infos, &
            info) bind(c, name='chol_dsolve_fwd_batch_64_')
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldldot, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: l(ldl, 1, *), sol(1, *), ldot(ldldot, 1, *)
         real(c_double), intent(inout) :: bdot(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_csolve_fwd_batch_64(uplo, n, job, nrhs, l, ldl, stride_l, sol, ldsol, &
            stride_sol, ldot, ldldot, stride_ldot, bdot, ldbdot, stride_bdot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldldot, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: l(ldl, 1, *), sol(ldsol, 1, *), ldot(ldldot, 1, *)
         complex(c_float), intent(inout) :: bdot(ldbdot, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_csolve_fwd_batch_64_vector(uplo, n, job, nrhs, l, ldl, stride_l, sol, &
            ldsol, stride_sol, ldot, ldldot, stride_ldot, bdot, ldbdot, stride_bdot, count, infos, &
            info) bind(c, name='chol_csolve_fwd_batch_64_')
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldldot, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: l(ldl, 1, *), sol(1, *), ldot(ldldot, 1, *)
         complex(c_float), intent(inout) :: bdot(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zsolve_fwd_batch_64(uplo, n, job, nrhs, l, ldl, stride_l, sol, ldsol, &
            stride_sol, ldot, ldldot, stride_ldot, bdot, ldbdot, stride_bdot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldldot, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: l(ldl, 1, *), sol(ldsol, 1, *), ldot(ldldot, 1, *)
         complex(c_double), intent(inout) :: bdot(ldbdot, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zsolve_fwd_batch_64_vector(uplo, n, job, nrhs, l, ldl, stride_l, sol, &
            ldsol, stride_sol, ldot, ldldot, stride_ldot, bdot, ldbdot, stride_bdot, count, infos, &
            info) bind(c, name='chol_zsolve_fwd_batch_64_')
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldldot, &
            stride_ldot, ldbdot, stride_bdot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: l(ldl, 1, *), sol(1, *), ldot(ldldot, 1, *)
         complex(c_double), intent(inout) :: bdot(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_solve_rev_batch, chol_ssolve_rev_batch, chol_dsolve_rev_batch, &
      chol_csolve_rev_batch, chol_zsolve_rev_batch, chol_ssolve_rev_batch_64, &
      chol_dsolve_rev_batch_64, chol_csolve_rev_batch_64, chol_zsolve_rev_batch_64
   interface chol_solve_rev_batch
      pure subroutine chol_ssolve_rev_batch(uplo, n, job, nrhs, l, ldl, stride_l, sol, ldsol, &
            stride_sol, lbar, ldlbar, stride_lbar, xbar, ldxbar, stride_xbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldlbar, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: l(ldl, 1, *), sol(ldsol, 1, *)
         real(c_float), intent(inout) :: lbar(ldlbar, 1, *), xbar(ldxbar, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ssolve_rev_batch_vector(uplo, n, job, nrhs, l, ldl, stride_l, sol, &
            ldsol, stride_sol, lbar, ldlbar, stride_lbar, xbar, ldxbar, stride_xbar, count, infos, &
            info) bind(c, name='chol_ssolve_rev_batch_')
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldlbar, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: l(ldl, 1, *), sol(1, *)
         real(c_float), intent(inout) :: lbar(ldlbar, 1, *), xbar(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dsolve_rev_batch(uplo, n, job, nrhs, l, ldl, stride_l, sol, ldsol, &
            stride_sol, lbar, ldlbar, stride_lbar, xbar, ldxbar, stride_xbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldlbar, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: l(ldl, 1, *), sol(ldsol, 1, *)
         real(c_double), intent(inout) :: lbar(ldlbar, 1, *), xbar(ldxbar, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dsolve_rev_batch_vector(uplo, n, job, nrhs, l, ldl, stride_l, sol, &
            ldsol, stride_sol, lbar, ldlbar, stride_lbar, xbar, ldxbar, stride_xbar, count, infos, &
            info) bind(c, name='chol_dsolve_rev_batch_')
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldlbar, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: l(ldl, 1, *), sol(1, *)
         real(c_double), intent(inout) :: lbar(ldlbar, 1, *), xbar(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_csolve_rev_batch(uplo, n, job, nrhs, l, ldl, stride_l, sol, ldsol, &
            stride_sol, lbar, ldlbar, stride_lbar, xbar, ldxbar, stride_xbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldlbar, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: l(ldl, 1, *), sol(ldsol, 1, *)
         complex(c_float), intent(inout) :: lbar(ldlbar, 1, *), xbar(ldxbar, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_csolve_rev_batch_vector(uplo, n, job, nrhs, l, ldl, stride_l, sol, &
            ldsol, stride_sol, lbar, ldlbar, stride_lbar, xbar, ldxbar, stride_xbar, count, infos, &
            info) bind(c, name='chol_csolve_rev_batch_')
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldlbar, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: l(ldl, 1, *), sol(1, *)
         complex(c_float), intent(inout) :: lbar(ldlbar, 1, *), xbar(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zsolve_rev_batch(uplo, n, job, nrhs, l, ldl, stride_l, sol, ldsol, &
            stride_sol, lbar, ldlbar, stride_lbar, xbar, ldxbar, stride_xbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldlbar, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: l(ldl, 1, *), sol(ldsol, 1, *)
         complex(c_double), intent(inout) :: lbar(ldlbar, 1, *), xbar(ldxbar, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zsolve_rev_batch_vector(uplo, n, job, nrhs, l, ldl, stride_l, sol, &
            ldsol, stride_sol, lbar, ldlbar, stride_lbar, xbar, ldxbar, stride_xbar, count, infos, &
            info) bind(c, name='chol_zsolve_rev_batch_')
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldlbar, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: l(ldl, 1, *), sol(1, *)
         complex(c_double), intent(inout) :: lbar(ldlbar, 1, *), xbar(1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ssolve_rev_batch_64(uplo, n, job, nrhs, l, ldl, stride_l, sol, ldsol, &
            stride_sol, lbar, ldlbar, stride_lbar, xbar, ldxbar, stride_xbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldlbar, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: l(ldl, 1, *), sol(ldsol, 1, *)
         real(c_float), intent(inout) :: lbar(ldlbar, 1, *), xbar(ldxbar, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ssolve_rev_batch_64_vector(uplo, n, job, nrhs, l, ldl, stride_l, sol, &
            ldsol, stride_sol, lbar, ldlbar, stride_lbar, xbar, ldxbar, stride_xbar, count, infos, &
            info) bind(c, name='chol_ssolve_rev_batch_64_')
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldlbar, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: l(ldl, 1, *), sol(1, *)
         real(c_float), intent(inout) :: lbar(ldlbar, 1, *), xbar(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dsolve_rev_batch_64(uplo, n, job, nrhs, l, ldl, stride_l, sol, ldsol, &
            stride_sol, lbar, ldlbar, stride_lbar, xbar, ldxbar, stride_xbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldlbar, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: l(ldl, 1, *), sol(ldsol, 1, *)
         real(c_double), intent(inout) :: lbar(ldlbar, 1, *), xbar(ldxbar, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dsolve_rev_batch_64_vector(uplo, n, job, nrhs, l, ldl, stride_l, sol, &
            ldsol, stride_sol, lbar, ldlbar, stride_lbar, xbar, ldxbar, stride_xbar, count, infos, &
            info) bind(c, name='chol_dsolve_rev_batch_64_')
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldlbar, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: l(ldl, 1, *), sol(1, *)
         real(c_double), intent(inout) :: lbar(ldlbar, 1, *), xbar(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_csolve_rev_batch_64(uplo, n, job, nrhs, l, ldl, stride_l, sol, ldsol, &
            stride_sol, lbar, ldlbar, stride_lbar, xbar, ldxbar, stride_xbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldlbar, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: l(ldl, 1, *), sol(ldsol, 1, *)
         complex(c_float), intent(inout) :: lbar(ldlbar, 1, *), xbar(ldxbar, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_csolve_rev_batch_64_vector(uplo, n, job, nrhs, l, ldl, stride_l, sol, &
            ldsol, stride_sol, lbar, ldlbar, stride_lbar, xbar, ldxbar, stride_xbar, count, infos, &
            info) bind(c, name='chol_csolve_rev_batch_64_')
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldlbar, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: l(ldl, 1, *), sol(1, *)
         complex(c_float), intent(inout) :: lbar(ldlbar, 1, *), xbar(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zsolve_rev_batch_64(uplo, n, job, nrhs, l, ldl, stride_l, sol, ldsol, &
            stride_sol, lbar, ldlbar, stride_lbar, xbar, ldxbar, stride_xbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldlbar, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: l(ldl, 1, *), sol(ldsol, 1, *)
         complex(c_double), intent(inout) :: lbar(ldlbar, 1, *), xbar(ldxbar, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zsolve_rev_batch_64_vector(uplo, n, job, nrhs, l, ldl, stride_l, sol, &
            ldsol, stride_sol, lbar, ldlbar, stride_lbar, xbar, ldxbar, stride_xbar, count, infos, &
            info) bind(c, name='chol_zsolve_rev_batch_64_')
         import
         character(kind=c_char), intent(in) :: uplo, job
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, stride_l, ldsol, stride_sol, ldlbar, &
            stride_lbar, ldxbar, stride_xbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: l(ldl, 1, *), sol(1, *)
         complex(c_double), intent(inout) :: lbar(ldlbar, 1, *), xbar(1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_potri, chol_spotri, chol_dpotri, chol_cpotri, chol_zpotri, chol_spotri_64, &
      chol_dpotri_64, chol_cpotri_64, chol_zpotri_64
   interface chol_potri
      pure subroutine chol_spotri(uplo, n, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda
         real(c_float), intent(inout) :: a(lda, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotri(uplo, n, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda
         real(c_double), intent(inout) :: a(lda, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotri(uplo, n, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda
         complex(c_float), intent(inout) :: a(lda, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotri(uplo, n, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda
         complex(c_double), intent(inout) :: a(lda, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotri_64(uplo, n, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda
         real(c_float), intent(inout) :: a(lda, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotri_64(uplo, n, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda
         real(c_double), intent(inout) :: a(lda, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotri_64(uplo, n, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda
         complex(c_float), intent(inout) :: a(lda, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotri_64(uplo, n, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda
         complex(c_double), intent(inout) :: a(lda, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: potri_fwd, spotri_fwd, dpotri_fwd, cpotri_fwd, zpotri_fwd, spotri_fwd_64, &
      dpotri_fwd_64, cpotri_fwd_64, zpotri_fwd_64
   interface potri_fwd
      pure subroutine spotri_fwd(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, ldb, ldc, ldd
         real(c_float), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         real(c_float), intent(inout) :: d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dpotri_fwd(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, ldb, ldc, ldd
         real(c_double), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         real(c_double), intent(inout) :: d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine cpotri_fwd(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, ldb, ldc, ldd
         complex(c_float), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         complex(c_float), intent(inout) :: d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine zpotri_fwd(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, ldb, ldc, ldd
         complex(c_double), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         complex(c_double), intent(inout) :: d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine spotri_fwd_64(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, ldb, ldc, ldd
         real(c_float), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         real(c_float), intent(inout) :: d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dpotri_fwd_64(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, ldb, ldc, ldd
         real(c_double), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         real(c_double), intent(inout) :: d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine cpotri_fwd_64(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, ldb, ldc, ldd
         complex(c_float), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         complex(c_float), intent(inout) :: d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine zpotri_fwd_64(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, ldb, ldc, ldd
         complex(c_double), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         complex(c_double), intent(inout) :: d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: potri_rev, spotri_rev, dpotri_rev, cpotri_rev, zpotri_rev, spotri_rev_64, &
      dpotri_rev_64, cpotri_rev_64, zpotri_rev_64
   interface potri_rev
      pure subroutine spotri_rev(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, ldb, ldc, ldd
         real(c_float), intent(in) :: a(lda, *), b(ldb, *)
         real(c_float), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dpotri_rev(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, ldb, ldc, ldd
         real(c_double), intent(in) :: a(lda, *), b(ldb, *)
         real(c_double), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine cpotri_rev(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, ldb, ldc, ldd
         complex(c_float), intent(in) :: a(lda, *), b(ldb, *)
         complex(c_float), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine zpotri_rev(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, ldb, ldc, ldd
         complex(c_double), intent(in) :: a(lda, *), b(ldb, *)
         complex(c_double), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine spotri_rev_64(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, ldb, ldc, ldd
         real(c_float), intent(in) :: a(lda, *), b(ldb, *)
         real(c_float), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dpotri_rev_64(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, ldb, ldc, ldd
         real(c_double), intent(in) :: a(lda, *), b(ldb, *)
         real(c_double), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine cpotri_rev_64(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, ldb, ldc, ldd
         complex(c_float), intent(in) :: a(lda, *), b(ldb, *)
         complex(c_float), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine zpotri_rev_64(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, ldb, ldc, ldd
         complex(c_double), intent(in) :: a(lda, *), b(ldb, *)
         complex(c_double), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: pologdet, spologdet, dpologdet, cpologdet, zpologdet, spologdet_64, dpologdet_64, &
      cpologdet_64, zpologdet_64
   interface pologdet
      pure subroutine spologdet(n, a, lda, logdet, info)
         import
         integer(c_int32_t), intent(in) :: n, lda
         real(c_float), intent(out) :: logdet
         real(c_float), intent(in) :: a(lda, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dpologdet(n, a, lda, logdet, info)
         import
         integer(c_int32_t), intent(in) :: n, lda
         real(c_double), intent(out) :: logdet
         real(c_double), intent(in) :: a(lda, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine cpologdet(n, a, lda, logdet, info)
         import
         integer(c_int32_t), intent(in) :: n, lda
         real(c_float), intent(out) :: logdet
         complex(c_float), intent(in) :: a(lda, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine zpologdet(n, a, lda, logdet, info)
         import
         integer(c_int32_t), intent(in) :: n, lda
         real(c_double), intent(out) :: logdet
         complex(c_double), intent(in) :: a(lda, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine spologdet_64(n, a, lda, logdet, info)
         import
         integer(c_int64_t), intent(in) :: n, lda
         real(c_float), intent(out) :: logdet
         real(c_float), intent(in) :: a(lda, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dpologdet_64(n, a, lda, logdet, info)
         import
         integer(c_int64_t), intent(in) :: n, lda
         real(c_double), intent(out) :: logdet
         real(c_double), intent(in) :: a(lda, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine cpologdet_64(n, a, lda, logdet, info)
         import
         integer(c_int64_t), intent(in) :: n, lda
         real(c_float), intent(out) :: logdet
         complex(c_float), intent(in) :: a(lda, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine zpologdet_64(n, a, lda, logdet, info)
         import
         integer(c_int64_t), intent(in) :: n, lda
         real(c_double), intent(out) :: logdet
         complex(c_double), intent(in) :: a(lda, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: pologdet_fwd, spologdet_fwd, dpologdet_fwd, cpologdet_fwd, zpologdet_fwd, &
      spologdet_fwd_64, dpologdet_fwd_64, cpologdet_fwd_64, zpologdet_fwd_64
   interface pologdet_fwd
      pure subroutine spologdet_fwd(n, a, lda, adot, ldadot, logdetdot, info)
         import
         integer(c_int32_t), intent(in) :: n, lda, ldadot
         real(c_float), intent(out) :: logdetdot
         real(c_float), intent(in) :: a(lda, *), adot(ldadot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dpologdet_fwd(n, a, lda, adot, ldadot, logdetdot, info)
         import
         integer(c_int32_t), intent(in) :: n, lda, ldadot
         real(c_double), intent(out) :: logdetdot
         real(c_double), intent(in) :: a(lda, *), adot(ldadot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine cpologdet_fwd(n, a, lda, adot, ldadot, logdetdot, info)
         import
         integer(c_int32_t), intent(in) :: n, lda, ldadot
         real(c_float), intent(out) :: logdetdot
         complex(c_float), intent(in) :: a(lda, *), adot(ldadot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine zpologdet_fwd(n, a, lda, adot, ldadot, logdetdot, info)
         import
         integer(c_int32_t), intent(in) :: n, lda, ldadot
         real(c_double), intent(out) :: logdetdot
         complex(c_double), intent(in) :: a(lda, *), adot(ldadot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine spologdet_fwd_64(n, a, lda, adot, ldadot, logdetdot, info)
         import
         integer(c_int64_t), intent(in) :: n, lda, ldadot
         real(c_float), intent(out) :: logdetdot
         real(c_float), intent(in) :: a(lda, *), adot(ldadot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dpologdet_fwd_64(n, a, lda, adot, ldadot, logdetdot, info)
         import
         integer(c_int64_t), intent(in) :: n, lda, ldadot
         real(c_double), intent(out) :: logdetdot
         real(c_double), intent(in) :: a(lda, *), adot(ldadot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine cpologdet_fwd_64(n, a, lda, adot, ldadot, logdetdot, info)
         import
         integer(c_int64_t), intent(in) :: n, lda, ldadot
         real(c_float), intent(out) :: logdetdot
         complex(c_float), intent(in) :: a(lda, *), adot(ldadot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine zpologdet_fwd_64(n, a, lda, adot, ldadot, logdetdot, info)
         import
         integer(c_int64_t), intent(in) :: n, lda, ldadot
         real(c_double), intent(out) :: logdetdot
         complex(c_double), intent(in) :: a(lda, *), adot(ldadot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: pologdet_rev, spologdet_rev, dpologdet_rev, cpologdet_rev, zpologdet_rev, &
      spologdet_rev_64, dpologdet_rev_64, cpologdet_rev_64, zpologdet_rev_64
   interface pologdet_rev
      pure subroutine spologdet_rev(n, weight, a, lda, abar, ldabar, info)
         import
         integer(c_int32_t), intent(in) :: n, lda, ldabar
         real(c_float), intent(in) :: weight, a(lda, *)
         real(c_float), intent(inout) :: abar(ldabar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dpologdet_rev(n, weight, a, lda, abar, ldabar, info)
         import
         integer(c_int32_t), intent(in) :: n, lda, ldabar
         real(c_double), intent(in) :: weight, a(lda, *)
         real(c_double), intent(inout) :: abar(ldabar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine cpologdet_rev(n, weight, a, lda, abar, ldabar, info)
         import
         integer(c_int32_t), intent(in) :: n, lda, ldabar
         real(c_float), intent(in) :: weight
         complex(c_float), intent(in) :: a(lda, *)
         complex(c_float), intent(inout) :: abar(ldabar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine zpologdet_rev(n, weight, a, lda, abar, ldabar, info)
         import
         integer(c_int32_t), intent(in) :: n, lda, ldabar
         real(c_double), intent(in) :: weight
         complex(c_double), intent(in) :: a(lda, *)
         complex(c_double), intent(inout) :: abar(ldabar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine spologdet_rev_64(n, weight, a, lda, abar, ldabar, info)
         import
         integer(c_int64_t), intent(in) :: n, lda, ldabar
         real(c_float), intent(in) :: weight, a(lda, *)
         real(c_float), intent(inout) :: abar(ldabar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dpologdet_rev_64(n, weight, a, lda, abar, ldabar, info)
         import
         integer(c_int64_t), intent(in) :: n, lda, ldabar
         real(c_double), intent(in) :: weight, a(lda, *)
         real(c_double), intent(inout) :: abar(ldabar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine cpologdet_rev_64(n, weight, a, lda, abar, ldabar, info)
         import
         integer(c_int64_t), intent(in) :: n, lda, ldabar
         real(c_float), intent(in) :: weight
         complex(c_float), intent(in) :: a(lda, *)
         complex(c_float), intent(inout) :: abar(ldabar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine zpologdet_rev_64(n, weight, a, lda, abar, ldabar, info)
         import
         integer(c_int64_t), intent(in) :: n, lda, ldabar
         real(c_double), intent(in) :: weight
         complex(c_double), intent(in) :: a(lda, *)
         complex(c_double), intent(inout) :: abar(ldabar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pologdensity, chol_spologdensity, chol_dpologdensity, chol_cpologdensity, &
      chol_zpologdensity, chol_spologdensity_64, chol_dpologdensity_64, chol_cpologdensity_64, &
      chol_zpologdensity_64
   interface chol_pologdensity
      pure subroutine chol_spologdensity(uplo, n, nrhs, l, ldl, y, ldy, density, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldy
         real(c_float), intent(inout) :: density, y(ldy, *)
         real(c_float), intent(in) :: l(ldl, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spologdensity_vector(uplo, n, nrhs, l, ldl, y, ldy, density, info) &
            bind(c, name='chol_spologdensity_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldy
         real(c_float), intent(inout) :: density, y(*)
         real(c_float), intent(in) :: l(ldl, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpologdensity(uplo, n, nrhs, l, ldl, y, ldy, density, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldy
         real(c_double), intent(inout) :: density, y(ldy, *)
         real(c_double), intent(in) :: l(ldl, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpologdensity_vector(uplo, n, nrhs, l, ldl, y, ldy, density, info) &
            bind(c, name='chol_dpologdensity_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldy
         real(c_double), intent(inout) :: density, y(*)
         real(c_double), intent(in) :: l(ldl, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpologdensity(uplo, n, nrhs, l, ldl, y, ldy, density, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldy
         real(c_float), intent(inout) :: density
         complex(c_float), intent(in) :: l(ldl, *)
         complex(c_float), intent(inout) :: y(ldy, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpologdensity_vector(uplo, n, nrhs, l, ldl, y, ldy, density, info) &
            bind(c, name='chol_cpologdensity_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldy
         real(c_float), intent(inout) :: density
         complex(c_float), intent(in) :: l(ldl, *)
         complex(c_float), intent(inout) :: y(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpologdensity(uplo, n, nrhs, l, ldl, y, ldy, density, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldy
         real(c_double), intent(inout) :: density
         complex(c_double), intent(in) :: l(ldl, *)
         complex(c_double), intent(inout) :: y(ldy, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpologdensity_vector(uplo, n, nrhs, l, ldl, y, ldy, density, info) &
            bind(c, name='chol_zpologdensity_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldy
         real(c_double), intent(inout) :: density
         complex(c_double), intent(in) :: l(ldl, *)
         complex(c_double), intent(inout) :: y(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spologdensity_64(uplo, n, nrhs, l, ldl, y, ldy, density, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldy
         real(c_float), intent(inout) :: density, y(ldy, *)
         real(c_float), intent(in) :: l(ldl, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spologdensity_64_vector(uplo, n, nrhs, l, ldl, y, ldy, density, info) &
            bind(c, name='chol_spologdensity_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldy
         real(c_float), intent(inout) :: density, y(*)
         real(c_float), intent(in) :: l(ldl, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpologdensity_64(uplo, n, nrhs, l, ldl, y, ldy, density, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldy
         real(c_double), intent(inout) :: density, y(ldy, *)
         real(c_double), intent(in) :: l(ldl, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpologdensity_64_vector(uplo, n, nrhs, l, ldl, y, ldy, density, info) &
            bind(c, name='chol_dpologdensity_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldy
         real(c_double), intent(inout) :: density, y(*)
         real(c_double), intent(in) :: l(ldl, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpologdensity_64(uplo, n, nrhs, l, ldl, y, ldy, density, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldy
         real(c_float), intent(inout) :: density
         complex(c_float), intent(in) :: l(ldl, *)
         complex(c_float), intent(inout) :: y(ldy, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpologdensity_64_vector(uplo, n, nrhs, l, ldl, y, ldy, density, info) &
            bind(c, name='chol_cpologdensity_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldy
         real(c_float), intent(inout) :: density
         complex(c_float), intent(in) :: l(ldl, *)
         complex(c_float), intent(inout) :: y(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpologdensity_64(uplo, n, nrhs, l, ldl, y, ldy, density, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldy
         real(c_double), intent(inout) :: density
         complex(c_double), intent(in) :: l(ldl, *)
         complex(c_double), intent(inout) :: y(ldy, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpologdensity_64_vector(uplo, n, nrhs, l, ldl, y, ldy, density, info) &
            bind(c, name='chol_zpologdensity_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldy
         real(c_double), intent(inout) :: density
         complex(c_double), intent(in) :: l(ldl, *)
         complex(c_double), intent(inout) :: y(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pologdensity_gradient, chol_spologdensity_gradient, chol_dpologdensity_gradient, &
      chol_cpologdensity_gradient, chol_zpologdensity_gradient, chol_spologdensity_gradient_64, &
      chol_dpologdensity_gradient_64, chol_cpologdensity_gradient_64, &
      chol_zpologdensity_gradient_64
   interface chol_pologdensity_gradient
      pure subroutine chol_spologdensity_gradient(uplo, n, nrhs, l, ldl, y, ldy, density, t, ldt, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldy, ldt
         real(c_float), intent(inout) :: density, y(ldy, *), t(ldt, *)
         real(c_float), intent(in) :: l(ldl, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spologdensity_gradient_vector(uplo, n, nrhs, l, ldl, y, ldy, density, &
            t, ldt, info) bind(c, name='chol_spologdensity_gradient_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldy, ldt
         real(c_float), intent(inout) :: density, y(*), t(ldt, *)
         real(c_float), intent(in) :: l(ldl, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpologdensity_gradient(uplo, n, nrhs, l, ldl, y, ldy, density, t, ldt, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldy, ldt
         real(c_double), intent(inout) :: density, y(ldy, *), t(ldt, *)
         real(c_double), intent(in) :: l(ldl, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpologdensity_gradient_vector(uplo, n, nrhs, l, ldl, y, ldy, density, &
            t, ldt, info) bind(c, name='chol_dpologdensity_gradient_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldy, ldt
         real(c_double), intent(inout) :: density, y(*), t(ldt, *)
         real(c_double), intent(in) :: l(ldl, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpologdensity_gradient(uplo, n, nrhs, l, ldl, y, ldy, density, t, ldt, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldy, ldt
         real(c_float), intent(inout) :: density
         complex(c_float), intent(in) :: l(ldl, *)
         complex(c_float), intent(inout) :: y(ldy, *), t(ldt, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpologdensity_gradient_vector(uplo, n, nrhs, l, ldl, y, ldy, density, &
            t, ldt, info) bind(c, name='chol_cpologdensity_gradient_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldy, ldt
         real(c_float), intent(inout) :: density
         complex(c_float), intent(in) :: l(ldl, *)
         complex(c_float), intent(inout) :: y(*), t(ldt, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpologdensity_gradient(uplo, n, nrhs, l, ldl, y, ldy, density, t, ldt, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldy, ldt
         real(c_double), intent(inout) :: density
         complex(c_double), intent(in) :: l(ldl, *)
         complex(c_double), intent(inout) :: y(ldy, *), t(ldt, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpologdensity_gradient_vector(uplo, n, nrhs, l, ldl, y, ldy, density, &
            t, ldt, info) bind(c, name='chol_zpologdensity_gradient_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldy, ldt
         real(c_double), intent(inout) :: density
         complex(c_double), intent(in) :: l(ldl, *)
         complex(c_double), intent(inout) :: y(*), t(ldt, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spologdensity_gradient_64(uplo, n, nrhs, l, ldl, y, ldy, density, t, &
            ldt, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldy, ldt
         real(c_float), intent(inout) :: density, y(ldy, *), t(ldt, *)
         real(c_float), intent(in) :: l(ldl, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spologdensity_gradient_64_vector(uplo, n, nrhs, l, ldl, y, ldy, &
            density, t, ldt, info) bind(c, name='chol_spologdensity_gradient_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldy, ldt
         real(c_float), intent(inout) :: density, y(*), t(ldt, *)
         real(c_float), intent(in) :: l(ldl, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpologdensity_gradient_64(uplo, n, nrhs, l, ldl, y, ldy, density, t, &
            ldt, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldy, ldt
         real(c_double), intent(inout) :: density, y(ldy, *), t(ldt, *)
         real(c_double), intent(in) :: l(ldl, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpologdensity_gradient_64_vector(uplo, n, nrhs, l, ldl, y, ldy, &
            density, t, ldt, info) bind(c, name='chol_dpologdensity_gradient_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldy, ldt
         real(c_double), intent(inout) :: density, y(*), t(ldt, *)
         real(c_double), intent(in) :: l(ldl, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpologdensity_gradient_64(uplo, n, nrhs, l, ldl, y, ldy, density, t, &
            ldt, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldy, ldt
         real(c_float), intent(inout) :: density
         complex(c_float), intent(in) :: l(ldl, *)
         complex(c_float), intent(inout) :: y(ldy, *), t(ldt, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpologdensity_gradient_64_vector(uplo, n, nrhs, l, ldl, y, ldy, &
            density, t, ldt, info) bind(c, name='chol_cpologdensity_gradient_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldy, ldt
         real(c_float), intent(inout) :: density
         complex(c_float), intent(in) :: l(ldl, *)
         complex(c_float), intent(inout) :: y(*), t(ldt, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpologdensity_gradient_64(uplo, n, nrhs, l, ldl, y, ldy, density, t, &
            ldt, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldy, ldt
         real(c_double), intent(inout) :: density
         complex(c_double), intent(in) :: l(ldl, *)
         complex(c_double), intent(inout) :: y(ldy, *), t(ldt, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpologdensity_gradient_64_vector(uplo, n, nrhs, l, ldl, y, ldy, &
            density, t, ldt, info) bind(c, name='chol_zpologdensity_gradient_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldy, ldt
         real(c_double), intent(inout) :: density
         complex(c_double), intent(in) :: l(ldl, *)
         complex(c_double), intent(inout) :: y(*), t(ldt, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_potrs_gradient, chol_spotrs_gradient, chol_dpotrs_gradient, &
      chol_cpotrs_gradient, chol_zpotrs_gradient, chol_spotrs_gradient_64, &
      chol_dpotrs_gradient_64, chol_cpotrs_gradient_64, chol_zpotrs_gradient_64
   interface chol_potrs_gradient
      pure subroutine chol_spotrs_gradient(uplo, n, nrhs, l, ldl, sol, ldsol, xbar, ldxbar, t, &
            ldt, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldsol, ldxbar, ldt
         real(c_float), intent(in) :: l(ldl, *), sol(ldsol, *)
         real(c_float), intent(inout) :: xbar(ldxbar, *), t(ldt, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotrs_gradient_vector(uplo, n, nrhs, l, ldl, sol, ldsol, xbar, ldxbar, &
            t, ldt, info) bind(c, name='chol_spotrs_gradient_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldsol, ldxbar, ldt
         real(c_float), intent(in) :: l(ldl, *), sol(*)
         real(c_float), intent(inout) :: xbar(*), t(ldt, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrs_gradient(uplo, n, nrhs, l, ldl, sol, ldsol, xbar, ldxbar, t, &
            ldt, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldsol, ldxbar, ldt
         real(c_double), intent(in) :: l(ldl, *), sol(ldsol, *)
         real(c_double), intent(inout) :: xbar(ldxbar, *), t(ldt, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrs_gradient_vector(uplo, n, nrhs, l, ldl, sol, ldsol, xbar, ldxbar, &
            t, ldt, info) bind(c, name='chol_dpotrs_gradient_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldsol, ldxbar, ldt
         real(c_double), intent(in) :: l(ldl, *), sol(*)
         real(c_double), intent(inout) :: xbar(*), t(ldt, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrs_gradient(uplo, n, nrhs, l, ldl, sol, ldsol, xbar, ldxbar, t, &
            ldt, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldsol, ldxbar, ldt
         complex(c_float), intent(in) :: l(ldl, *), sol(ldsol, *)
         complex(c_float), intent(inout) :: xbar(ldxbar, *), t(ldt, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrs_gradient_vector(uplo, n, nrhs, l, ldl, sol, ldsol, xbar, ldxbar, &
            t, ldt, info) bind(c, name='chol_cpotrs_gradient_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldsol, ldxbar, ldt
         complex(c_float), intent(in) :: l(ldl, *), sol(*)
         complex(c_float), intent(inout) :: xbar(*), t(ldt, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrs_gradient(uplo, n, nrhs, l, ldl, sol, ldsol, xbar, ldxbar, t, &
            ldt, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldsol, ldxbar, ldt
         complex(c_double), intent(in) :: l(ldl, *), sol(ldsol, *)
         complex(c_double), intent(inout) :: xbar(ldxbar, *), t(ldt, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrs_gradient_vector(uplo, n, nrhs, l, ldl, sol, ldsol, xbar, ldxbar, &
            t, ldt, info) bind(c, name='chol_zpotrs_gradient_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ldl, ldsol, ldxbar, ldt
         complex(c_double), intent(in) :: l(ldl, *), sol(*)
         complex(c_double), intent(inout) :: xbar(*), t(ldt, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotrs_gradient_64(uplo, n, nrhs, l, ldl, sol, ldsol, xbar, ldxbar, t, &
            ldt, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldsol, ldxbar, ldt
         real(c_float), intent(in) :: l(ldl, *), sol(ldsol, *)
         real(c_float), intent(inout) :: xbar(ldxbar, *), t(ldt, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotrs_gradient_64_vector(uplo, n, nrhs, l, ldl, sol, ldsol, xbar, &
            ldxbar, t, ldt, info) bind(c, name='chol_spotrs_gradient_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldsol, ldxbar, ldt
         real(c_float), intent(in) :: l(ldl, *), sol(*)
         real(c_float), intent(inout) :: xbar(*), t(ldt, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrs_gradient_64(uplo, n, nrhs, l, ldl, sol, ldsol, xbar, ldxbar, t, &
            ldt, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldsol, ldxbar, ldt
         real(c_double), intent(in) :: l(ldl, *), sol(ldsol, *)
         real(c_double), intent(inout) :: xbar(ldxbar, *), t(ldt, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrs_gradient_64_vector(uplo, n, nrhs, l, ldl, sol, ldsol, xbar, &
            ldxbar, t, ldt, info) bind(c, name='chol_dpotrs_gradient_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldsol, ldxbar, ldt
         real(c_double), intent(in) :: l(ldl, *), sol(*)
         real(c_double), intent(inout) :: xbar(*), t(ldt, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrs_gradient_64(uplo, n, nrhs, l, ldl, sol, ldsol, xbar, ldxbar, t, &
            ldt, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldsol, ldxbar, ldt
         complex(c_float), intent(in) :: l(ldl, *), sol(ldsol, *)
         complex(c_float), intent(inout) :: xbar(ldxbar, *), t(ldt, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrs_gradient_64_vector(uplo, n, nrhs, l, ldl, sol, ldsol, xbar, &
            ldxbar, t, ldt, info) bind(c, name='chol_cpotrs_gradient_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldsol, ldxbar, ldt
         complex(c_float), intent(in) :: l(ldl, *), sol(*)
         complex(c_float), intent(inout) :: xbar(*), t(ldt, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrs_gradient_64(uplo, n, nrhs, l, ldl, sol, ldsol, xbar, ldxbar, t, &
            ldt, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldsol, ldxbar, ldt
         complex(c_double), intent(in) :: l(ldl, *), sol(ldsol, *)
         complex(c_double), intent(inout) :: xbar(ldxbar, *), t(ldt, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrs_gradient_64_vector(uplo, n, nrhs, l, ldl, sol, ldsol, xbar, &
            ldxbar, t, ldt, info) bind(c, name='chol_zpotrs_gradient_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, nrhs, ldl, ldsol, ldxbar, ldt
         complex(c_double), intent(in) :: l(ldl, *), sol(*)
         complex(c_double), intent(inout) :: xbar(*), t(ldt, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_potrf_append, chol_spotrf_append, chol_dpotrf_append, chol_cpotrf_append, &
      chol_zpotrf_append, chol_spotrf_append_64, chol_dpotrf_append_64, chol_cpotrf_append_64, &
      chol_zpotrf_append_64
   interface chol_potrf_append
      pure subroutine chol_spotrf_append(uplo, n, k, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, lda
         real(c_float), intent(inout) :: a(lda, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_append(uplo, n, k, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, lda
         real(c_double), intent(inout) :: a(lda, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_append(uplo, n, k, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, lda
         complex(c_float), intent(inout) :: a(lda, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_append(uplo, n, k, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, lda
         complex(c_double), intent(inout) :: a(lda, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotrf_append_64(uplo, n, k, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, lda
         real(c_float), intent(inout) :: a(lda, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_append_64(uplo, n, k, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, lda
         real(c_double), intent(inout) :: a(lda, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_append_64(uplo, n, k, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, lda
         complex(c_float), intent(inout) :: a(lda, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_append_64(uplo, n, k, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, lda
         complex(c_double), intent(inout) :: a(lda, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_potrf_delete, chol_spotrf_delete, chol_dpotrf_delete, chol_cpotrf_delete, &
      chol_zpotrf_delete, chol_spotrf_delete_64, chol_dpotrf_delete_64, chol_cpotrf_delete_64, &
      chol_zpotrf_delete_64
   interface chol_potrf_delete
      pure subroutine chol_spotrf_delete(uplo, n, k, rows, l, ldl, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldl, rows(*)
         real(c_float), intent(inout) :: l(ldl, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_delete(uplo, n, k, rows, l, ldl, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldl, rows(*)
         real(c_double), intent(inout) :: l(ldl, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_delete(uplo, n, k, rows, l, ldl, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldl, rows(*)
         complex(c_float), intent(inout) :: l(ldl, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_delete(uplo, n, k, rows, l, ldl, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldl, rows(*)
         complex(c_double), intent(inout) :: l(ldl, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotrf_delete_64(uplo, n, k, rows, l, ldl, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldl, rows(*)
         real(c_float), intent(inout) :: l(ldl, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_delete_64(uplo, n, k, rows, l, ldl, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldl, rows(*)
         real(c_double), intent(inout) :: l(ldl, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_delete_64(uplo, n, k, rows, l, ldl, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldl, rows(*)
         complex(c_float), intent(inout) :: l(ldl, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_delete_64(uplo, n, k, rows, l, ldl, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldl, rows(*)
         complex(c_double), intent(inout) :: l(ldl, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_potrf_update, chol_spotrf_update, chol_dpotrf_update, chol_cpotrf_update, &
      chol_zpotrf_update, chol_spotrf_update_64, chol_dpotrf_update_64, chol_cpotrf_update_64, &
      chol_zpotrf_update_64
   interface chol_potrf_update
      pure subroutine chol_spotrf_update(uplo, n, k, sign, l, ldl, v, ldv, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, sign, ldl, ldv
         real(c_float), intent(inout) :: l(ldl, *)
         real(c_float), intent(in) :: v(ldv, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotrf_update_vector(uplo, n, k, sign, l, ldl, v, ldv, info) &
            bind(c, name='chol_spotrf_update_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, sign, ldl, ldv
         real(c_float), intent(inout) :: l(ldl, *)
         real(c_float), intent(in) :: v(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_update(uplo, n, k, sign, l, ldl, v, ldv, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, sign, ldl, ldv
         real(c_double), intent(inout) :: l(ldl, *)
         real(c_double), intent(in) :: v(ldv, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_update_vector(uplo, n, k, sign, l, ldl, v, ldv, info) &
            bind(c, name='chol_dpotrf_update_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, sign, ldl, ldv
         real(c_double), intent(inout) :: l(ldl, *)
         real(c_double), intent(in) :: v(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_update(uplo, n, k, sign, l, ldl, v, ldv, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, sign, ldl, ldv
         complex(c_float), intent(inout) :: l(ldl, *)
         complex(c_float), intent(in) :: v(ldv, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_update_vector(uplo, n, k, sign, l, ldl, v, ldv, info) &
            bind(c, name='chol_cpotrf_update_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, sign, ldl, ldv
         complex(c_float), intent(inout) :: l(ldl, *)
         complex(c_float), intent(in) :: v(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_update(uplo, n, k, sign, l, ldl, v, ldv, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, sign, ldl, ldv
         complex(c_double), intent(inout) :: l(ldl, *)
         complex(c_double), intent(in) :: v(ldv, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_update_vector(uplo, n, k, sign, l, ldl, v, ldv, info) &
            bind(c, name='chol_zpotrf_update_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, sign, ldl, ldv
         complex(c_double), intent(inout) :: l(ldl, *)
         complex(c_double), intent(in) :: v(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotrf_update_64(uplo, n, k, sign, l, ldl, v, ldv, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, sign, ldl, ldv
         real(c_float), intent(inout) :: l(ldl, *)
         real(c_float), intent(in) :: v(ldv, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotrf_update_64_vector(uplo, n, k, sign, l, ldl, v, ldv, info) &
            bind(c, name='chol_spotrf_update_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, sign, ldl, ldv
         real(c_float), intent(inout) :: l(ldl, *)
         real(c_float), intent(in) :: v(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_update_64(uplo, n, k, sign, l, ldl, v, ldv, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, sign, ldl, ldv
         real(c_double), intent(inout) :: l(ldl, *)
         real(c_double), intent(in) :: v(ldv, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_update_64_vector(uplo, n, k, sign, l, ldl, v, ldv, info) &
            bind(c, name='chol_dpotrf_update_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, sign, ldl, ldv
         real(c_double), intent(inout) :: l(ldl, *)
         real(c_double), intent(in) :: v(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_update_64(uplo, n, k, sign, l, ldl, v, ldv, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, sign, ldl, ldv
         complex(c_float), intent(inout) :: l(ldl, *)
         complex(c_float), intent(in) :: v(ldv, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_update_64_vector(uplo, n, k, sign, l, ldl, v, ldv, info) &
            bind(c, name='chol_cpotrf_update_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, sign, ldl, ldv
         complex(c_float), intent(inout) :: l(ldl, *)
         complex(c_float), intent(in) :: v(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_update_64(uplo, n, k, sign, l, ldl, v, ldv, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, sign, ldl, ldv
         complex(c_double), intent(inout) :: l(ldl, *)
         complex(c_double), intent(in) :: v(ldv, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_update_64_vector(uplo, n, k, sign, l, ldl, v, ldv, info) &
            bind(c, name='chol_zpotrf_update_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, sign, ldl, ldv
         complex(c_double), intent(inout) :: l(ldl, *)
         complex(c_double), intent(in) :: v(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_potrf_update_fwd, chol_spotrf_update_fwd, chol_dpotrf_update_fwd, &
      chol_cpotrf_update_fwd, chol_zpotrf_update_fwd, chol_spotrf_update_fwd_64, &
      chol_dpotrf_update_fwd_64, chol_cpotrf_update_fwd_64, chol_zpotrf_update_fwd_64
   interface chol_potrf_update_fwd
      pure subroutine chol_spotrf_update_fwd(uplo, n, k, sign, l, ldl, v, ldv, lnew, ldlnew, ldot, &
            ldldot, vdot, ldvdot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldldot, ldvdot
         real(c_float), intent(in) :: l(ldl, *), v(ldv, *), lnew(ldlnew, *), vdot(ldvdot, *)
         real(c_float), intent(inout) :: ldot(ldldot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotrf_update_fwd_vector(uplo, n, k, sign, l, ldl, v, ldv, lnew, &
            ldlnew, ldot, ldldot, vdot, ldvdot, info) bind(c, name='chol_spotrf_update_fwd_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldldot, ldvdot
         real(c_float), intent(in) :: l(ldl, *), v(*), lnew(ldlnew, *), vdot(*)
         real(c_float), intent(inout) :: ldot(ldldot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_update_fwd(uplo, n, k, sign, l, ldl, v, ldv, lnew, ldlnew, ldot, &
            ldldot, vdot, ldvdot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldldot, ldvdot
         real(c_double), intent(in) :: l(ldl, *), v(ldv, *), lnew(ldlnew, *), vdot(ldvdot, *)
         real(c_double), intent(inout) :: ldot(ldldot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_update_fwd_vector(uplo, n, k, sign, l, ldl, v, ldv, lnew, &
            ldlnew, ldot, ldldot, vdot, ldvdot, info) bind(c, name='chol_dpotrf_update_fwd_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldldot, ldvdot
         real(c_double), intent(in) :: l(ldl, *), v(*), lnew(ldlnew, *), vdot(*)
         real(c_double), intent(inout) :: ldot(ldldot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_update_fwd(uplo, n, k, sign, l, ldl, v, ldv, lnew, ldlnew, ldot, &
            ldldot, vdot, ldvdot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldldot, ldvdot
         complex(c_float), intent(in) :: l(ldl, *), v(ldv, *), lnew(ldlnew, *), vdot(ldvdot, *)
         complex(c_float), intent(inout) :: ldot(ldldot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_update_fwd_vector(uplo, n, k, sign, l, ldl, v, ldv, lnew, &
            ldlnew, ldot, ldldot, vdot, ldvdot, info) bind(c, name='chol_cpotrf_update_fwd_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldldot, ldvdot
         complex(c_float), intent(in) :: l(ldl, *), v(*), lnew(ldlnew, *), vdot(*)
         complex(c_float), intent(inout) :: ldot(ldldot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_update_fwd(uplo, n, k, sign, l, ldl, v, ldv, lnew, ldlnew, ldot, &
            ldldot, vdot, ldvdot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldldot, ldvdot
         complex(c_double), intent(in) :: l(ldl, *), v(ldv, *), lnew(ldlnew, *), vdot(ldvdot, *)
         complex(c_double), intent(inout) :: ldot(ldldot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_update_fwd_vector(uplo, n, k, sign, l, ldl, v, ldv, lnew, &
            ldlnew, ldot, ldldot, vdot, ldvdot, info) bind(c, name='chol_zpotrf_update_fwd_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldldot, ldvdot
         complex(c_double), intent(in) :: l(ldl, *), v(*), lnew(ldlnew, *), vdot(*)
         complex(c_double), intent(inout) :: ldot(ldldot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotrf_update_fwd_64(uplo, n, k, sign, l, ldl, v, ldv, lnew, ldlnew, &
            ldot, ldldot, vdot, ldvdot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldldot, ldvdot
         real(c_float), intent(in) :: l(ldl, *), v(ldv, *), lnew(ldlnew, *), vdot(ldvdot, *)
         real(c_float), intent(inout) :: ldot(ldldot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotrf_update_fwd_64_vector(uplo, n, k, sign, l, ldl, v, ldv, lnew, &
            ldlnew, ldot, ldldot, vdot, ldvdot, info) bind(c, name='chol_spotrf_update_fwd_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldldot, ldvdot
         real(c_float), intent(in) :: l(ldl, *), v(*), lnew(ldlnew, *), vdot(*)
         real(c_float), intent(inout) :: ldot(ldldot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_update_fwd_64(uplo, n, k, sign, l, ldl, v, ldv, lnew, ldlnew, &
            ldot, ldldot, vdot, ldvdot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldldot, ldvdot
         real(c_double), intent(in) :: l(ldl, *), v(ldv, *), lnew(ldlnew, *), vdot(ldvdot, *)
         real(c_double), intent(inout) :: ldot(ldldot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_update_fwd_64_vector(uplo, n, k, sign, l, ldl, v, ldv, lnew, &
            ldlnew, ldot, ldldot, vdot, ldvdot, info) bind(c, name='chol_dpotrf_update_fwd_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldldot, ldvdot
         real(c_double), intent(in) :: l(ldl, *), v(*), lnew(ldlnew, *), vdot(*)
         real(c_double), intent(inout) :: ldot(ldldot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_update_fwd_64(uplo, n, k, sign, l, ldl, v, ldv, lnew, ldlnew, &
            ldot, ldldot, vdot, ldvdot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldldot, ldvdot
         complex(c_float), intent(in) :: l(ldl, *), v(ldv, *), lnew(ldlnew, *), vdot(ldvdot, *)
         complex(c_float), intent(inout) :: ldot(ldldot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_update_fwd_64_vector(uplo, n, k, sign, l, ldl, v, ldv, lnew, &
            ldlnew, ldot, ldldot, vdot, ldvdot, info) bind(c, name='chol_cpotrf_update_fwd_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldldot, ldvdot
         complex(c_float), intent(in) :: l(ldl, *), v(*), lnew(ldlnew, *), vdot(*)
         complex(c_float), intent(inout) :: ldot(ldldot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_update_fwd_64(uplo, n, k, sign, l, ldl, v, ldv, lnew, ldlnew, &
            ldot, ldldot, vdot, ldvdot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldldot, ldvdot
         complex(c_double), intent(in) :: l(ldl, *), v(ldv, *), lnew(ldlnew, *), vdot(ldvdot, *)
         complex(c_double), intent(inout) :: ldot(ldldot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_update_fwd_64_vector(uplo, n, k, sign, l, ldl, v, ldv, lnew, &
            ldlnew, ldot, ldldot, vdot, ldvdot, info) bind(c, name='chol_zpotrf_update_fwd_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldldot, ldvdot
         complex(c_double), intent(in) :: l(ldl, *), v(*), lnew(ldlnew, *), vdot(*)
         complex(c_double), intent(inout) :: ldot(ldldot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_potrf_update_rev, chol_spotrf_update_rev, chol_dpotrf_update_rev, &
      chol_cpotrf_update_rev, chol_zpotrf_update_rev, chol_spotrf_update_rev_64, &
      chol_dpotrf_update_rev_64, chol_cpotrf_update_rev_64, chol_zpotrf_update_rev_64
   interface chol_potrf_update_rev
      pure subroutine chol_spotrf_update_rev(uplo, n, k, sign, l, ldl, v, ldv, lnew, ldlnew, lbar, &
            ldlbar, vbar, ldvbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldlbar, ldvbar
         real(c_float), intent(in) :: l(ldl, *), v(ldv, *), lnew(ldlnew, *)
         real(c_float), intent(inout) :: lbar(ldlbar, *), vbar(ldvbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotrf_update_rev_vector(uplo, n, k, sign, l, ldl, v, ldv, lnew, &
            ldlnew, lbar, ldlbar, vbar, ldvbar, info) bind(c, name='chol_spotrf_update_rev_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldlbar, ldvbar
         real(c_float), intent(in) :: l(ldl, *), v(*), lnew(ldlnew, *)
         real(c_float), intent(inout) :: lbar(ldlbar, *), vbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_update_rev(uplo, n, k, sign, l, ldl, v, ldv, lnew, ldlnew, lbar, &
            ldlbar, vbar, ldvbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldlbar, ldvbar
         real(c_double), intent(in) :: l(ldl, *), v(ldv, *), lnew(ldlnew, *)
         real(c_double), intent(inout) :: lbar(ldlbar, *), vbar(ldvbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_update_rev_vector(uplo, n, k, sign, l, ldl, v, ldv, lnew, &
            ldlnew, lbar, ldlbar, vbar, ldvbar, info) bind(c, name='chol_dpotrf_update_rev_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldlbar, ldvbar
         real(c_double), intent(in) :: l(ldl, *), v(*), lnew(ldlnew, *)
         real(c_double), intent(inout) :: lbar(ldlbar, *), vbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_update_rev(uplo, n, k, sign, l, ldl, v, ldv, lnew, ldlnew, lbar, &
            ldlbar, vbar, ldvbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldlbar, ldvbar
         complex(c_float), intent(in) :: l(ldl, *), v(ldv, *), lnew(ldlnew, *)
         complex(c_float), intent(inout) :: lbar(ldlbar, *), vbar(ldvbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_update_rev_vector(uplo, n, k, sign, l, ldl, v, ldv, lnew, &
            ldlnew, lbar, ldlbar, vbar, ldvbar, info) bind(c, name='chol_cpotrf_update_rev_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldlbar, ldvbar
         complex(c_float), intent(in) :: l(ldl, *), v(*), lnew(ldlnew, *)
         complex(c_float), intent(inout) :: lbar(ldlbar, *), vbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_update_rev(uplo, n, k, sign, l, ldl, v, ldv, lnew, ldlnew, lbar, &
            ldlbar, vbar, ldvbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldlbar, ldvbar
         complex(c_double), intent(in) :: l(ldl, *), v(ldv, *), lnew(ldlnew, *)
         complex(c_double), intent(inout) :: lbar(ldlbar, *), vbar(ldvbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_update_rev_vector(uplo, n, k, sign, l, ldl, v, ldv, lnew, &
            ldlnew, lbar, ldlbar, vbar, ldvbar, info) bind(c, name='chol_zpotrf_update_rev_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldlbar, ldvbar
         complex(c_double), intent(in) :: l(ldl, *), v(*), lnew(ldlnew, *)
         complex(c_double), intent(inout) :: lbar(ldlbar, *), vbar(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotrf_update_rev_64(uplo, n, k, sign, l, ldl, v, ldv, lnew, ldlnew, &
            lbar, ldlbar, vbar, ldvbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldlbar, ldvbar
         real(c_float), intent(in) :: l(ldl, *), v(ldv, *), lnew(ldlnew, *)
         real(c_float), intent(inout) :: lbar(ldlbar, *), vbar(ldvbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotrf_update_rev_64_vector(uplo, n, k, sign, l, ldl, v, ldv, lnew, &
            ldlnew, lbar, ldlbar, vbar, ldvbar, info) bind(c, name='chol_spotrf_update_rev_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldlbar, ldvbar
         real(c_float), intent(in) :: l(ldl, *), v(*), lnew(ldlnew, *)
         real(c_float), intent(inout) :: lbar(ldlbar, *), vbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_update_rev_64(uplo, n, k, sign, l, ldl, v, ldv, lnew, ldlnew, &
            lbar, ldlbar, vbar, ldvbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldlbar, ldvbar
         real(c_double), intent(in) :: l(ldl, *), v(ldv, *), lnew(ldlnew, *)
         real(c_double), intent(inout) :: lbar(ldlbar, *), vbar(ldvbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_update_rev_64_vector(uplo, n, k, sign, l, ldl, v, ldv, lnew, &
            ldlnew, lbar, ldlbar, vbar, ldvbar, info) bind(c, name='chol_dpotrf_update_rev_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldlbar, ldvbar
         real(c_double), intent(in) :: l(ldl, *), v(*), lnew(ldlnew, *)
         real(c_double), intent(inout) :: lbar(ldlbar, *), vbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_update_rev_64(uplo, n, k, sign, l, ldl, v, ldv, lnew, ldlnew, &
            lbar, ldlbar, vbar, ldvbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldlbar, ldvbar
         complex(c_float), intent(in) :: l(ldl, *), v(ldv, *), lnew(ldlnew, *)
         complex(c_float), intent(inout) :: lbar(ldlbar, *), vbar(ldvbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_update_rev_64_vector(uplo, n, k, sign, l, ldl, v, ldv, lnew, &
            ldlnew, lbar, ldlbar, vbar, ldvbar, info) bind(c, name='chol_cpotrf_update_rev_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldlbar, ldvbar
         complex(c_float), intent(in) :: l(ldl, *), v(*), lnew(ldlnew, *)
         complex(c_float), intent(inout) :: lbar(ldlbar, *), vbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_update_rev_64(uplo, n, k, sign, l, ldl, v, ldv, lnew, ldlnew, &
            lbar, ldlbar, vbar, ldvbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldlbar, ldvbar
         complex(c_double), intent(in) :: l(ldl, *), v(ldv, *), lnew(ldlnew, *)
         complex(c_double), intent(inout) :: lbar(ldlbar, *), vbar(ldvbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_update_rev_64_vector(uplo, n, k, sign, l, ldl, v, ldv, lnew, &
            ldlnew, lbar, ldlbar, vbar, ldvbar, info) bind(c, name='chol_zpotrf_update_rev_64_')
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, sign, ldl, ldv, ldlnew, ldlbar, ldvbar
         complex(c_double), intent(in) :: l(ldl, *), v(*), lnew(ldlnew, *)
         complex(c_double), intent(inout) :: lbar(ldlbar, *), vbar(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_gram, chol_sgram, chol_dgram, chol_cgram, chol_zgram, chol_sgram_64, &
      chol_dgram_64, chol_cgram_64, chol_zgram_64
   interface chol_gram
      pure subroutine chol_sgram(uplo, n, k, m, ldm, l, ldl, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, ldl
         real(c_float), intent(in) :: m(ldm, *)
         real(c_float), intent(inout) :: l(ldl, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dgram(uplo, n, k, m, ldm, l, ldl, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, ldl
         real(c_double), intent(in) :: m(ldm, *)
         real(c_double), intent(inout) :: l(ldl, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cgram(uplo, n, k, m, ldm, l, ldl, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, ldl
         complex(c_float), intent(in) :: m(ldm, *)
         complex(c_float), intent(inout) :: l(ldl, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zgram(uplo, n, k, m, ldm, l, ldl, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, ldl
         complex(c_double), intent(in) :: m(ldm, *)
         complex(c_double), intent(inout) :: l(ldl, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_sgram_64(uplo, n, k, m, ldm, l, ldl, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, ldl
         real(c_float), intent(in) :: m(ldm, *)
         real(c_float), intent(inout) :: l(ldl, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dgram_64(uplo, n, k, m, ldm, l, ldl, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, ldl
         real(c_double), intent(in) :: m(ldm, *)
         real(c_double), intent(inout) :: l(ldl, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cgram_64(uplo, n, k, m, ldm, l, ldl, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, ldl
         complex(c_float), intent(in) :: m(ldm, *)
         complex(c_float), intent(inout) :: l(ldl, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zgram_64(uplo, n, k, m, ldm, l, ldl, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, ldl
         complex(c_double), intent(in) :: m(ldm, *)
         complex(c_double), intent(inout) :: l(ldl, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_gram_fwd, chol_sgram_fwd, chol_dgram_fwd, chol_cgram_fwd, chol_zgram_fwd, &
      chol_sgram_fwd_64, chol_dgram_fwd_64, chol_cgram_fwd_64, chol_zgram_fwd_64
   interface chol_gram_fwd
      pure subroutine chol_sgram_fwd(uplo, n, k, m, ldm, l, ldl, mdot, ldmdot, ldot, ldldot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, ldl, ldmdot, ldldot
         real(c_float), intent(in) :: m(ldm, *), l(ldl, *), mdot(ldmdot, *)
         real(c_float), intent(inout) :: ldot(ldldot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dgram_fwd(uplo, n, k, m, ldm, l, ldl, mdot, ldmdot, ldot, ldldot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, ldl, ldmdot, ldldot
         real(c_double), intent(in) :: m(ldm, *), l(ldl, *), mdot(ldmdot, *)
         real(c_double), intent(inout) :: ldot(ldldot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cgram_fwd(uplo, n, k, m, ldm, l, ldl, mdot, ldmdot, ldot, ldldot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, ldl, ldmdot, ldldot
         complex(c_float), intent(in) :: m(ldm, *), l(ldl, *), mdot(ldmdot, *)
         complex(c_float), intent(inout) :: ldot(ldldot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zgram_fwd(uplo, n, k, m, ldm, l, ldl, mdot, ldmdot, ldot, ldldot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, ldl, ldmdot, ldldot
         complex(c_double), intent(in) :: m(ldm, *), l(ldl, *), mdot(ldmdot, *)
         complex(c_double), intent(inout) :: ldot(ldldot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_sgram_fwd_64(uplo, n, k, m, ldm, l, ldl, mdot, ldmdot, ldot, ldldot, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, ldl, ldmdot, ldldot
         real(c_float), intent(in) :: m(ldm, *), l(ldl, *), mdot(ldmdot, *)
         real(c_float), intent(inout) :: ldot(ldldot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dgram_fwd_64(uplo, n, k, m, ldm, l, ldl, mdot, ldmdot, ldot, ldldot, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, ldl, ldmdot, ldldot
         real(c_double), intent(in) :: m(ldm, *), l(ldl, *), mdot(ldmdot, *)
         real(c_double), intent(inout) :: ldot(ldldot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cgram_fwd_64(uplo, n, k, m, ldm, l, ldl, mdot, ldmdot, ldot, ldldot, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, ldl, ldmdot, ldldot
         complex(c_float), intent(in) :: m(ldm, *), l(ldl, *), mdot(ldmdot, *)
         complex(c_float), intent(inout) :: ldot(ldldot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zgram_fwd_64(uplo, n, k, m, ldm, l, ldl, mdot, ldmdot, ldot, ldldot, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, ldl, ldmdot, ldldot
         complex(c_double), intent(in) :: m(ldm, *), l(ldl, *), mdot(ldmdot, *)
         complex(c_double), intent(inout) :: ldot(ldldot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_gram_rev, chol_sgram_rev, chol_dgram_rev, chol_cgram_rev, chol_zgram_rev, &
      chol_sgram_rev_64, chol_dgram_rev_64, chol_cgram_rev_64, chol_zgram_rev_64
   interface chol_gram_rev
      pure subroutine chol_sgram_rev(uplo, n, k, m, ldm, l, ldl, lbar, ldlbar, mbar, ldmbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, ldl, ldlbar, ldmbar
         real(c_float), intent(in) :: m(ldm, *), l(ldl, *), lbar(ldlbar, *)
         real(c_float), intent(inout) :: mbar(ldmbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dgram_rev(uplo, n, k, m, ldm, l, ldl, lbar, ldlbar, mbar, ldmbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, ldl, ldlbar, ldmbar
         real(c_double), intent(in) :: m(ldm, *), l(ldl, *), lbar(ldlbar, *)
         real(c_double), intent(inout) :: mbar(ldmbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cgram_rev(uplo, n, k, m, ldm, l, ldl, lbar, ldlbar, mbar, ldmbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, ldl, ldlbar, ldmbar
         complex(c_float), intent(in) :: m(ldm, *), l(ldl, *), lbar(ldlbar, *)
         complex(c_float), intent(inout) :: mbar(ldmbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zgram_rev(uplo, n, k, m, ldm, l, ldl, lbar, ldlbar, mbar, ldmbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, ldl, ldlbar, ldmbar
         complex(c_double), intent(in) :: m(ldm, *), l(ldl, *), lbar(ldlbar, *)
         complex(c_double), intent(inout) :: mbar(ldmbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_sgram_rev_64(uplo, n, k, m, ldm, l, ldl, lbar, ldlbar, mbar, ldmbar, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, ldl, ldlbar, ldmbar
         real(c_float), intent(in) :: m(ldm, *), l(ldl, *), lbar(ldlbar, *)
         real(c_float), intent(inout) :: mbar(ldmbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dgram_rev_64(uplo, n, k, m, ldm, l, ldl, lbar, ldlbar, mbar, ldmbar, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, ldl, ldlbar, ldmbar
         real(c_double), intent(in) :: m(ldm, *), l(ldl, *), lbar(ldlbar, *)
         real(c_double), intent(inout) :: mbar(ldmbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cgram_rev_64(uplo, n, k, m, ldm, l, ldl, lbar, ldlbar, mbar, ldmbar, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, ldl, ldlbar, ldmbar
         complex(c_float), intent(in) :: m(ldm, *), l(ldl, *), lbar(ldlbar, *)
         complex(c_float), intent(inout) :: mbar(ldmbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zgram_rev_64(uplo, n, k, m, ldm, l, ldl, lbar, ldlbar, mbar, ldmbar, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, ldl, ldlbar, ldmbar
         complex(c_double), intent(in) :: m(ldm, *), l(ldl, *), lbar(ldlbar, *)
         complex(c_double), intent(inout) :: mbar(ldmbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_gram_batch, chol_sgram_batch, chol_dgram_batch, chol_cgram_batch, &
      chol_zgram_batch, chol_sgram_batch_64, chol_dgram_batch_64, chol_cgram_batch_64, &
      chol_zgram_batch_64
   interface chol_gram_batch
      pure subroutine chol_sgram_batch(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, count, &
            infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: m(ldm, 1, *)
         real(c_float), intent(inout) :: l(ldl, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dgram_batch(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, count, &
            infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: m(ldm, 1, *)
         real(c_double), intent(inout) :: l(ldl, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cgram_batch(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, count, &
            infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: m(ldm, 1, *)
         complex(c_float), intent(inout) :: l(ldl, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zgram_batch(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, count, &
            infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: m(ldm, 1, *)
         complex(c_double), intent(inout) :: l(ldl, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_sgram_batch_64(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, count, &
            infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: m(ldm, 1, *)
         real(c_float), intent(inout) :: l(ldl, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dgram_batch_64(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, count, &
            infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: m(ldm, 1, *)
         real(c_double), intent(inout) :: l(ldl, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cgram_batch_64(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, count, &
            infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: m(ldm, 1, *)
         complex(c_float), intent(inout) :: l(ldl, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zgram_batch_64(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, count, &
            infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: m(ldm, 1, *)
         complex(c_double), intent(inout) :: l(ldl, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_gram_fwd_batch, chol_sgram_fwd_batch, chol_dgram_fwd_batch, &
      chol_cgram_fwd_batch, chol_zgram_fwd_batch, chol_sgram_fwd_batch_64, &
      chol_dgram_fwd_batch_64, chol_cgram_fwd_batch_64, chol_zgram_fwd_batch_64
   interface chol_gram_fwd_batch
      pure subroutine chol_sgram_fwd_batch(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, mdot, &
            ldmdot, stride_mdot, ldot, ldldot, stride_ldot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldmdot, &
            stride_mdot, ldldot, stride_ldot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), mdot(ldmdot, 1, *)
         real(c_float), intent(inout) :: ldot(ldldot, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dgram_fwd_batch(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, mdot, &
            ldmdot, stride_mdot, ldot, ldldot, stride_ldot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldmdot, &
            stride_mdot, ldldot, stride_ldot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), mdot(ldmdot, 1, *)
         real(c_double), intent(inout) :: ldot(ldldot, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cgram_fwd_batch(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, mdot, &
            ldmdot, stride_mdot, ldot, ldldot, stride_ldot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldmdot, &
            stride_mdot, ldldot, stride_ldot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), mdot(ldmdot, 1, *)
         complex(c_float), intent(inout) :: ldot(ldldot, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zgram_fwd_batch(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, mdot, &
            ldmdot, stride_mdot, ldot, ldldot, stride_ldot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldmdot, &
            stride_mdot, ldldot, stride_ldot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), mdot(ldmdot, 1, *)
         complex(c_double), intent(inout) :: ldot(ldldot, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_sgram_fwd_batch_64(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, &
            mdot, ldmdot, stride_mdot, ldot, ldldot, stride_ldot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldmdot, &
            stride_mdot, ldldot, stride_ldot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), mdot(ldmdot, 1, *)
         real(c_float), intent(inout) :: ldot(ldldot, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dgram_fwd_batch_64(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, &
            mdot, ldmdot, stride_mdot, ldot, ldldot, stride_ldot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldmdot, &
            stride_mdot, ldldot, stride_ldot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), mdot(ldmdot, 1, *)
         real(c_double), intent(inout) :: ldot(ldldot, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cgram_fwd_batch_64(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, &
            mdot, ldmdot, stride_mdot, ldot, ldldot, stride_ldot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldmdot, &
            stride_mdot, ldldot, stride_ldot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), mdot(ldmdot, 1, *)
         complex(c_float), intent(inout) :: ldot(ldldot, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zgram_fwd_batch_64(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, &
            mdot, ldmdot, stride_mdot, ldot, ldldot, stride_ldot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldmdot, &
            stride_mdot, ldldot, stride_ldot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), mdot(ldmdot, 1, *)
         complex(c_double), intent(inout) :: ldot(ldldot, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_gram_rev_batch, chol_sgram_rev_batch, chol_dgram_rev_batch, &
      chol_cgram_rev_batch, chol_zgram_rev_batch, chol_sgram_rev_batch_64, &
      chol_dgram_rev_batch_64, chol_cgram_rev_batch_64, chol_zgram_rev_batch_64
   interface chol_gram_rev_batch
      pure subroutine chol_sgram_rev_batch(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, lbar, &
            ldlbar, stride_lbar, mbar, ldmbar, stride_mbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldlbar, &
            stride_lbar, ldmbar, stride_mbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), lbar(ldlbar, 1, *)
         real(c_float), intent(inout) :: mbar(ldmbar, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dgram_rev_batch(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, lbar, &
            ldlbar, stride_lbar, mbar, ldmbar, stride_mbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldlbar, &
            stride_lbar, ldmbar, stride_mbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), lbar(ldlbar, 1, *)
         real(c_double), intent(inout) :: mbar(ldmbar, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cgram_rev_batch(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, lbar, &
            ldlbar, stride_lbar, mbar, ldmbar, stride_mbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldlbar, &
            stride_lbar, ldmbar, stride_mbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), lbar(ldlbar, 1, *)
         complex(c_float), intent(inout) :: mbar(ldmbar, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zgram_rev_batch(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, lbar, &
            ldlbar, stride_lbar, mbar, ldmbar, stride_mbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldlbar, &
            stride_lbar, ldmbar, stride_mbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), lbar(ldlbar, 1, *)
         complex(c_double), intent(inout) :: mbar(ldmbar, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_sgram_rev_batch_64(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, &
            lbar, ldlbar, stride_lbar, mbar, ldmbar, stride_mbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldlbar, &
            stride_lbar, ldmbar, stride_mbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), lbar(ldlbar, 1, *)
         real(c_float), intent(inout) :: mbar(ldmbar, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dgram_rev_batch_64(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, &
            lbar, ldlbar, stride_lbar, mbar, ldmbar, stride_mbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldlbar, &
            stride_lbar, ldmbar, stride_mbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), lbar(ldlbar, 1, *)
         real(c_double), intent(inout) :: mbar(ldmbar, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cgram_rev_batch_64(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, &
            lbar, ldlbar, stride_lbar, mbar, ldmbar, stride_mbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldlbar, &
            stride_lbar, ldmbar, stride_mbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), lbar(ldlbar, 1, *)
         complex(c_float), intent(inout) :: mbar(ldmbar, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zgram_rev_batch_64(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, &
            lbar, ldlbar, stride_lbar, mbar, ldmbar, stride_mbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldlbar, &
            stride_lbar, ldmbar, stride_mbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), lbar(ldlbar, 1, *)
         complex(c_double), intent(inout) :: mbar(ldmbar, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_gram_fwd_square, chol_sgram_fwd_square, chol_dgram_fwd_square, &
      chol_cgram_fwd_square, chol_zgram_fwd_square, chol_sgram_fwd_square_64, &
      chol_dgram_fwd_square_64, chol_cgram_fwd_square_64, chol_zgram_fwd_square_64
   interface chol_gram_fwd_square
      pure subroutine chol_sgram_fwd_square(uplo, n, k, m, ldm, l, ldl, mdot, ldmdot, ldot, &
            ldldot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, ldl, ldmdot, ldldot
         real(c_float), intent(in) :: m(ldm, *), l(ldl, *), mdot(ldmdot, *)
         real(c_float), intent(inout) :: ldot(ldldot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dgram_fwd_square(uplo, n, k, m, ldm, l, ldl, mdot, ldmdot, ldot, &
            ldldot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, ldl, ldmdot, ldldot
         real(c_double), intent(in) :: m(ldm, *), l(ldl, *), mdot(ldmdot, *)
         real(c_double), intent(inout) :: ldot(ldldot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cgram_fwd_square(uplo, n, k, m, ldm, l, ldl, mdot, ldmdot, ldot, &
            ldldot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, ldl, ldmdot, ldldot
         complex(c_float), intent(in) :: m(ldm, *), l(ldl, *), mdot(ldmdot, *)
         complex(c_float), intent(inout) :: ldot(ldldot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zgram_fwd_square(uplo, n, k, m, ldm, l, ldl, mdot, ldmdot, ldot, &
            ldldot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, ldl, ldmdot, ldldot
         complex(c_double), intent(in) :: m(ldm, *), l(ldl, *), mdot(ldmdot, *)
         complex(c_double), intent(inout) :: ldot(ldldot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_sgram_fwd_square_64(uplo, n, k, m, ldm, l, ldl, mdot, ldmdot, ldot, &
            ldldot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, ldl, ldmdot, ldldot
         real(c_float), intent(in) :: m(ldm, *), l(ldl, *), mdot(ldmdot, *)
         real(c_float), intent(inout) :: ldot(ldldot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dgram_fwd_square_64(uplo, n, k, m, ldm, l, ldl, mdot, ldmdot, ldot, &
            ldldot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, ldl, ldmdot, ldldot
         real(c_double), intent(in) :: m(ldm, *), l(ldl, *), mdot(ldmdot, *)
         real(c_double), intent(inout) :: ldot(ldldot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cgram_fwd_square_64(uplo, n, k, m, ldm, l, ldl, mdot, ldmdot, ldot, &
            ldldot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, ldl, ldmdot, ldldot
         complex(c_float), intent(in) :: m(ldm, *), l(ldl, *), mdot(ldmdot, *)
         complex(c_float), intent(inout) :: ldot(ldldot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zgram_fwd_square_64(uplo, n, k, m, ldm, l, ldl, mdot, ldmdot, ldot, &
            ldldot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, ldl, ldmdot, ldldot
         complex(c_double), intent(in) :: m(ldm, *), l(ldl, *), mdot(ldmdot, *)
         complex(c_double), intent(inout) :: ldot(ldldot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_gram_rev_square, chol_sgram_rev_square, chol_dgram_rev_square, &
      chol_cgram_rev_square, chol_zgram_rev_square, chol_sgram_rev_square_64, &
      chol_dgram_rev_square_64, chol_cgram_rev_square_64, chol_zgram_rev_square_64
   interface chol_gram_rev_square
      pure subroutine chol_sgram_rev_square(uplo, n, k, m, ldm, l, ldl, lbar, ldlbar, mbar, &
            ldmbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, ldl, ldlbar, ldmbar
         real(c_float), intent(in) :: m(ldm, *), l(ldl, *), lbar(ldlbar, *)
         real(c_float), intent(inout) :: mbar(ldmbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dgram_rev_square(uplo, n, k, m, ldm, l, ldl, lbar, ldlbar, mbar, &
            ldmbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, ldl, ldlbar, ldmbar
         real(c_double), intent(in) :: m(ldm, *), l(ldl, *), lbar(ldlbar, *)
         real(c_double), intent(inout) :: mbar(ldmbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cgram_rev_square(uplo, n, k, m, ldm, l, ldl, lbar, ldlbar, mbar, &
            ldmbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, ldl, ldlbar, ldmbar
         complex(c_float), intent(in) :: m(ldm, *), l(ldl, *), lbar(ldlbar, *)
         complex(c_float), intent(inout) :: mbar(ldmbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zgram_rev_square(uplo, n, k, m, ldm, l, ldl, lbar, ldlbar, mbar, &
            ldmbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, ldl, ldlbar, ldmbar
         complex(c_double), intent(in) :: m(ldm, *), l(ldl, *), lbar(ldlbar, *)
         complex(c_double), intent(inout) :: mbar(ldmbar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_sgram_rev_square_64(uplo, n, k, m, ldm, l, ldl, lbar, ldlbar, mbar, &
            ldmbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, ldl, ldlbar, ldmbar
         real(c_float), intent(in) :: m(ldm, *), l(ldl, *), lbar(ldlbar, *)
         real(c_float), intent(inout) :: mbar(ldmbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dgram_rev_square_64(uplo, n, k, m, ldm, l, ldl, lbar, ldlbar, mbar, &
            ldmbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, ldl, ldlbar, ldmbar
         real(c_double), intent(in) :: m(ldm, *), l(ldl, *), lbar(ldlbar, *)
         real(c_double), intent(inout) :: mbar(ldmbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cgram_rev_square_64(uplo, n, k, m, ldm, l, ldl, lbar, ldlbar, mbar, &
            ldmbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, ldl, ldlbar, ldmbar
         complex(c_float), intent(in) :: m(ldm, *), l(ldl, *), lbar(ldlbar, *)
         complex(c_float), intent(inout) :: mbar(ldmbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zgram_rev_square_64(uplo, n, k, m, ldm, l, ldl, lbar, ldlbar, mbar, &
            ldmbar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, ldl, ldlbar, ldmbar
         complex(c_double), intent(in) :: m(ldm, *), l(ldl, *), lbar(ldlbar, *)
         complex(c_double), intent(inout) :: mbar(ldmbar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_gram_fwd_square_batch, chol_sgram_fwd_square_batch, chol_dgram_fwd_square_batch, &
      chol_cgram_fwd_square_batch, chol_zgram_fwd_square_batch, chol_sgram_fwd_square_batch_64, &
      chol_dgram_fwd_square_batch_64, chol_cgram_fwd_square_batch_64, &
      chol_zgram_fwd_square_batch_64
   interface chol_gram_fwd_square_batch
      pure subroutine chol_sgram_fwd_square_batch(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, &
            mdot, ldmdot, stride_mdot, ldot, ldldot, stride_ldot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldmdot, &
            stride_mdot, ldldot, stride_ldot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), mdot(ldmdot, 1, *)
         real(c_float), intent(inout) :: ldot(ldldot, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dgram_fwd_square_batch(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, &
            mdot, ldmdot, stride_mdot, ldot, ldldot, stride_ldot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldmdot, &
            stride_mdot, ldldot, stride_ldot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), mdot(ldmdot, 1, *)
         real(c_double), intent(inout) :: ldot(ldldot, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cgram_fwd_square_batch(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, &
            mdot, ldmdot, stride_mdot, ldot, ldldot, stride_ldot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldmdot, &
            stride_mdot, ldldot, stride_ldot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), mdot(ldmdot, 1, *)
         complex(c_float), intent(inout) :: ldot(ldldot, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zgram_fwd_square_batch(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, &
            mdot, ldmdot, stride_mdot, ldot, ldldot, stride_ldot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldmdot, &
            stride_mdot, ldldot, stride_ldot, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), mdot(ldmdot, 1, *)
         complex(c_double), intent(inout) :: ldot(ldldot, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_sgram_fwd_square_batch_64(uplo, n, k, m, ldm, stride_m, l, ldl, &
            stride_l, mdot, ldmdot, stride_mdot, ldot, ldldot, stride_ldot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldmdot, &
            stride_mdot, ldldot, stride_ldot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), mdot(ldmdot, 1, *)
         real(c_float), intent(inout) :: ldot(ldldot, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dgram_fwd_square_batch_64(uplo, n, k, m, ldm, stride_m, l, ldl, &
            stride_l, mdot, ldmdot, stride_mdot, ldot, ldldot, stride_ldot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldmdot, &
            stride_mdot, ldldot, stride_ldot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), mdot(ldmdot, 1, *)
         real(c_double), intent(inout) :: ldot(ldldot, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cgram_fwd_square_batch_64(uplo, n, k, m, ldm, stride_m, l, ldl, &
            stride_l, mdot, ldmdot, stride_mdot, ldot, ldldot, stride_ldot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldmdot, &
            stride_mdot, ldldot, stride_ldot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), mdot(ldmdot, 1, *)
         complex(c_float), intent(inout) :: ldot(ldldot, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zgram_fwd_square_batch_64(uplo, n, k, m, ldm, stride_m, l, ldl, &
            stride_l, mdot, ldmdot, stride_mdot, ldot, ldldot, stride_ldot, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldmdot, &
            stride_mdot, ldldot, stride_ldot, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), mdot(ldmdot, 1, *)
         complex(c_double), intent(inout) :: ldot(ldldot, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_gram_rev_square_batch, chol_sgram_rev_square_batch, chol_dgram_rev_square_batch, &
      chol_cgram_rev_square_batch, chol_zgram_rev_square_batch, chol_sgram_rev_square_batch_64, &
      chol_dgram_rev_square_batch_64, chol_cgram_rev_square_batch_64, &
      chol_zgram_rev_square_batch_64
   interface chol_gram_rev_square_batch
      pure subroutine chol_sgram_rev_square_batch(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, &
            lbar, ldlbar, stride_lbar, mbar, ldmbar, stride_mbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldlbar, &
            stride_lbar, ldmbar, stride_mbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), lbar(ldlbar, 1, *)
         real(c_float), intent(inout) :: mbar(ldmbar, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dgram_rev_square_batch(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, &
            lbar, ldlbar, stride_lbar, mbar, ldmbar, stride_mbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldlbar, &
            stride_lbar, ldmbar, stride_mbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), lbar(ldlbar, 1, *)
         real(c_double), intent(inout) :: mbar(ldmbar, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cgram_rev_square_batch(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, &
            lbar, ldlbar, stride_lbar, mbar, ldmbar, stride_mbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldlbar, &
            stride_lbar, ldmbar, stride_mbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), lbar(ldlbar, 1, *)
         complex(c_float), intent(inout) :: mbar(ldmbar, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zgram_rev_square_batch(uplo, n, k, m, ldm, stride_m, l, ldl, stride_l, &
            lbar, ldlbar, stride_lbar, mbar, ldmbar, stride_mbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldlbar, &
            stride_lbar, ldmbar, stride_mbar, count
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), lbar(ldlbar, 1, *)
         complex(c_double), intent(inout) :: mbar(ldmbar, 1, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_sgram_rev_square_batch_64(uplo, n, k, m, ldm, stride_m, l, ldl, &
            stride_l, lbar, ldlbar, stride_lbar, mbar, ldmbar, stride_mbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldlbar, &
            stride_lbar, ldmbar, stride_mbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), lbar(ldlbar, 1, *)
         real(c_float), intent(inout) :: mbar(ldmbar, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dgram_rev_square_batch_64(uplo, n, k, m, ldm, stride_m, l, ldl, &
            stride_l, lbar, ldlbar, stride_lbar, mbar, ldmbar, stride_mbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldlbar, &
            stride_lbar, ldmbar, stride_mbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), lbar(ldlbar, 1, *)
         real(c_double), intent(inout) :: mbar(ldmbar, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cgram_rev_square_batch_64(uplo, n, k, m, ldm, stride_m, l, ldl, &
            stride_l, lbar, ldlbar, stride_lbar, mbar, ldmbar, stride_mbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldlbar, &
            stride_lbar, ldmbar, stride_mbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), lbar(ldlbar, 1, *)
         complex(c_float), intent(inout) :: mbar(ldmbar, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zgram_rev_square_batch_64(uplo, n, k, m, ldm, stride_m, l, ldl, &
            stride_l, lbar, ldlbar, stride_lbar, mbar, ldmbar, stride_mbar, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, k, ldm, stride_m, ldl, stride_l, ldlbar, &
            stride_lbar, ldmbar, stride_mbar, count
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: m(ldm, 1, *), l(ldl, 1, *), lbar(ldlbar, 1, *)
         complex(c_double), intent(inout) :: mbar(ldmbar, 1, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_trsm, chol_strsm, chol_dtrsm, chol_ctrsm, chol_ztrsm, chol_strsm_64, &
      chol_dtrsm_64, chol_ctrsm_64, chol_ztrsm_64
   interface chol_trsm
      pure subroutine chol_strsm(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldb
         real(c_float), intent(in) :: alpha, a(lda, *)
         real(c_float), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_strsm_vector(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, &
            info) bind(c, name='chol_strsm_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldb
         real(c_float), intent(in) :: alpha, a(lda, *)
         real(c_float), intent(inout) :: b(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dtrsm(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldb
         real(c_double), intent(in) :: alpha, a(lda, *)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dtrsm_vector(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, &
            info) bind(c, name='chol_dtrsm_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldb
         real(c_double), intent(in) :: alpha, a(lda, *)
         real(c_double), intent(inout) :: b(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ctrsm(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldb
         complex(c_float), intent(in) :: alpha, a(lda, *)
         complex(c_float), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ctrsm_vector(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, &
            info) bind(c, name='chol_ctrsm_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldb
         complex(c_float), intent(in) :: alpha, a(lda, *)
         complex(c_float), intent(inout) :: b(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ztrsm(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldb
         complex(c_double), intent(in) :: alpha, a(lda, *)
         complex(c_double), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ztrsm_vector(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, &
            info) bind(c, name='chol_ztrsm_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldb
         complex(c_double), intent(in) :: alpha, a(lda, *)
         complex(c_double), intent(inout) :: b(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_strsm_64(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldb
         real(c_float), intent(in) :: alpha, a(lda, *)
         real(c_float), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_strsm_64_vector(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, &
            info) bind(c, name='chol_strsm_64_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldb
         real(c_float), intent(in) :: alpha, a(lda, *)
         real(c_float), intent(inout) :: b(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dtrsm_64(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldb
         real(c_double), intent(in) :: alpha, a(lda, *)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dtrsm_64_vector(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, &
            info) bind(c, name='chol_dtrsm_64_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldb
         real(c_double), intent(in) :: alpha, a(lda, *)
         real(c_double), intent(inout) :: b(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ctrsm_64(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldb
         complex(c_float), intent(in) :: alpha, a(lda, *)
         complex(c_float), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ctrsm_64_vector(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, &
            info) bind(c, name='chol_ctrsm_64_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldb
         complex(c_float), intent(in) :: alpha, a(lda, *)
         complex(c_float), intent(inout) :: b(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ztrsm_64(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldb
         complex(c_double), intent(in) :: alpha, a(lda, *)
         complex(c_double), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ztrsm_64_vector(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, &
            info) bind(c, name='chol_ztrsm_64_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldb
         complex(c_double), intent(in) :: alpha, a(lda, *)
         complex(c_double), intent(inout) :: b(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: trsm_fwd, strsm_fwd, dtrsm_fwd, ctrsm_fwd, ztrsm_fwd, strsm_fwd_64, dtrsm_fwd_64, &
      ctrsm_fwd_64, ztrsm_fwd_64
   interface trsm_fwd
      pure subroutine strsm_fwd(side, uplo, transa, diag, m, n, alpha, a, lda, adot, ldadot, x, &
            ldx, bdot, ldbdot, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldadot, ldx, ldbdot
         real(c_float), intent(in) :: alpha, a(lda, *), adot(ldadot, *), x(ldx, *)
         real(c_float), intent(inout) :: bdot(ldbdot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine strsm_fwd_vector(side, uplo, transa, diag, m, n, alpha, a, lda, adot, &
            ldadot, x, ldx, bdot, ldbdot, info) bind(c, name='strsm_fwd_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldadot, ldx, ldbdot
         real(c_float), intent(in) :: alpha, a(lda, *), adot(ldadot, *), x(*)
         real(c_float), intent(inout) :: bdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dtrsm_fwd(side, uplo, transa, diag, m, n, alpha, a, lda, adot, ldadot, x, &
            ldx, bdot, ldbdot, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldadot, ldx, ldbdot
         real(c_double), intent(in) :: alpha, a(lda, *), adot(ldadot, *), x(ldx, *)
         real(c_double), intent(inout) :: bdot(ldbdot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dtrsm_fwd_vector(side, uplo, transa, diag, m, n, alpha, a, lda, adot, &
            ldadot, x, ldx, bdot, ldbdot, info) bind(c, name='dtrsm_fwd_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldadot, ldx, ldbdot
         real(c_double), intent(in) :: alpha, a(lda, *), adot(ldadot, *), x(*)
         real(c_double), intent(inout) :: bdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ctrsm_fwd(side, uplo, transa, diag, m, n, alpha, a, lda, adot, ldadot, x, &
            ldx, bdot, ldbdot, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldadot, ldx, ldbdot
         complex(c_float), intent(in) :: alpha, a(lda, *), adot(ldadot, *), x(ldx, *)
         complex(c_float), intent(inout) :: bdot(ldbdot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ctrsm_fwd_vector(side, uplo, transa, diag, m, n, alpha, a, lda, adot, &
            ldadot, x, ldx, bdot, ldbdot, info) bind(c, name='ctrsm_fwd_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldadot, ldx, ldbdot
         complex(c_float), intent(in) :: alpha, a(lda, *), adot(ldadot, *), x(*)
         complex(c_float), intent(inout) :: bdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ztrsm_fwd(side, uplo, transa, diag, m, n, alpha, a, lda, adot, ldadot, x, &
            ldx, bdot, ldbdot, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldadot, ldx, ldbdot
         complex(c_double), intent(in) :: alpha, a(lda, *), adot(ldadot, *), x(ldx, *)
         complex(c_double), intent(inout) :: bdot(ldbdot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ztrsm_fwd_vector(side, uplo, transa, diag, m, n, alpha, a, lda, adot, &
            ldadot, x, ldx, bdot, ldbdot, info) bind(c, name='ztrsm_fwd_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldadot, ldx, ldbdot
         complex(c_double), intent(in) :: alpha, a(lda, *), adot(ldadot, *), x(*)
         complex(c_double), intent(inout) :: bdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine strsm_fwd_64(side, uplo, transa, diag, m, n, alpha, a, lda, adot, ldadot, x, &
            ldx, bdot, ldbdot, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldadot, ldx, ldbdot
         real(c_float), intent(in) :: alpha, a(lda, *), adot(ldadot, *), x(ldx, *)
         real(c_float), intent(inout) :: bdot(ldbdot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine strsm_fwd_64_vector(side, uplo, transa, diag, m, n, alpha, a, lda, adot, &
            ldadot, x, ldx, bdot, ldbdot, info) bind(c, name='strsm_fwd_64_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldadot, ldx, ldbdot
         real(c_float), intent(in) :: alpha, a(lda, *), adot(ldadot, *), x(*)
         real(c_float), intent(inout) :: bdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dtrsm_fwd_64(side, uplo, transa, diag, m, n, alpha, a, lda, adot, ldadot, x, &
            ldx, bdot, ldbdot, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldadot, ldx, ldbdot
         real(c_double), intent(in) :: alpha, a(lda, *), adot(ldadot, *), x(ldx, *)
         real(c_double), intent(inout) :: bdot(ldbdot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dtrsm_fwd_64_vector(side, uplo, transa, diag, m, n, alpha, a, lda, adot, &
            ldadot, x, ldx, bdot, ldbdot, info) bind(c, name='dtrsm_fwd_64_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldadot, ldx, ldbdot
         real(c_double), intent(in) :: alpha, a(lda, *), adot(ldadot, *), x(*)
         real(c_double), intent(inout) :: bdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ctrsm_fwd_64(side, uplo, transa, diag, m, n, alpha, a, lda, adot, ldadot, x, &
            ldx, bdot, ldbdot, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldadot, ldx, ldbdot
         complex(c_float), intent(in) :: alpha, a(lda, *), adot(ldadot, *), x(ldx, *)
         complex(c_float), intent(inout) :: bdot(ldbdot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ctrsm_fwd_64_vector(side, uplo, transa, diag, m, n, alpha, a, lda, adot, &
            ldadot, x, ldx, bdot, ldbdot, info) bind(c, name='ctrsm_fwd_64_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldadot, ldx, ldbdot
         complex(c_float), intent(in) :: alpha, a(lda, *), adot(ldadot, *), x(*)
         complex(c_float), intent(inout) :: bdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ztrsm_fwd_64(side, uplo, transa, diag, m, n, alpha, a, lda, adot, ldadot, x, &
            ldx, bdot, ldbdot, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldadot, ldx, ldbdot
         complex(c_double), intent(in) :: alpha, a(lda, *), adot(ldadot, *), x(ldx, *)
         complex(c_double), intent(inout) :: bdot(ldbdot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ztrsm_fwd_64_vector(side, uplo, transa, diag, m, n, alpha, a, lda, adot, &
            ldadot, x, ldx, bdot, ldbdot, info) bind(c, name='ztrsm_fwd_64_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldadot, ldx, ldbdot
         complex(c_double), intent(in) :: alpha, a(lda, *), adot(ldadot, *), x(*)
         complex(c_double), intent(inout) :: bdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: trsm_rev, strsm_rev, dtrsm_rev, ctrsm_rev, ztrsm_rev, strsm_rev_64, dtrsm_rev_64, &
      ctrsm_rev_64, ztrsm_rev_64
   interface trsm_rev
      pure subroutine strsm_rev(side, uplo, transa, diag, m, n, alpha, a, lda, x, ldx, xbar, &
            ldxbar, abar, ldabar, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldx, ldxbar, ldabar
         real(c_float), intent(in) :: alpha, a(lda, *), x(ldx, *)
         real(c_float), intent(inout) :: xbar(ldxbar, *), abar(ldabar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine strsm_rev_vector(side, uplo, transa, diag, m, n, alpha, a, lda, x, ldx, &
            xbar, ldxbar, abar, ldabar, info) bind(c, name='strsm_rev_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldx, ldxbar, ldabar
         real(c_float), intent(in) :: alpha, a(lda, *), x(*)
         real(c_float), intent(inout) :: xbar(*), abar(ldabar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dtrsm_rev(side, uplo, transa, diag, m, n, alpha, a, lda, x, ldx, xbar, &
            ldxbar, abar, ldabar, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldx, ldxbar, ldabar
         real(c_double), intent(in) :: alpha, a(lda, *), x(ldx, *)
         real(c_double), intent(inout) :: xbar(ldxbar, *), abar(ldabar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dtrsm_rev_vector(side, uplo, transa, diag, m, n, alpha, a, lda, x, ldx, &
            xbar, ldxbar, abar, ldabar, info) bind(c, name='dtrsm_rev_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldx, ldxbar, ldabar
         real(c_double), intent(in) :: alpha, a(lda, *), x(*)
         real(c_double), intent(inout) :: xbar(*), abar(ldabar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ctrsm_rev(side, uplo, transa, diag, m, n, alpha, a, lda, x, ldx, xbar, &
            ldxbar, abar, ldabar, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldx, ldxbar, ldabar
         complex(c_float), intent(in) :: alpha, a(lda, *), x(ldx, *)
         complex(c_float), intent(inout) :: xbar(ldxbar, *), abar(ldabar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ctrsm_rev_vector(side, uplo, transa, diag, m, n, alpha, a, lda, x, ldx, &
            xbar, ldxbar, abar, ldabar, info) bind(c, name='ctrsm_rev_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldx, ldxbar, ldabar
         complex(c_float), intent(in) :: alpha, a(lda, *), x(*)
         complex(c_float), intent(inout) :: xbar(*), abar(ldabar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ztrsm_rev(side, uplo, transa, diag, m, n, alpha, a, lda, x, ldx, xbar, &
            ldxbar, abar, ldabar, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldx, ldxbar, ldabar
         complex(c_double), intent(in) :: alpha, a(lda, *), x(ldx, *)
         complex(c_double), intent(inout) :: xbar(ldxbar, *), abar(ldabar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ztrsm_rev_vector(side, uplo, transa, diag, m, n, alpha, a, lda, x, ldx, &
            xbar, ldxbar, abar, ldabar, info) bind(c, name='ztrsm_rev_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldx, ldxbar, ldabar
         complex(c_double), intent(in) :: alpha, a(lda, *), x(*)
         complex(c_double), intent(inout) :: xbar(*), abar(ldabar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine strsm_rev_64(side, uplo, transa, diag, m, n, alpha, a, lda, x, ldx, xbar, &
            ldxbar, abar, ldabar, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldx, ldxbar, ldabar
         real(c_float), intent(in) :: alpha, a(lda, *), x(ldx, *)
         real(c_float), intent(inout) :: xbar(ldxbar, *), abar(ldabar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine strsm_rev_64_vector(side, uplo, transa, diag, m, n, alpha, a, lda, x, ldx, &
            xbar, ldxbar, abar, ldabar, info) bind(c, name='strsm_rev_64_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldx, ldxbar, ldabar
         real(c_float), intent(in) :: alpha, a(lda, *), x(*)
         real(c_float), intent(inout) :: xbar(*), abar(ldabar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dtrsm_rev_64(side, uplo, transa, diag, m, n, alpha, a, lda, x, ldx, xbar, &
            ldxbar, abar, ldabar, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldx, ldxbar, ldabar
         real(c_double), intent(in) :: alpha, a(lda, *), x(ldx, *)
         real(c_double), intent(inout) :: xbar(ldxbar, *), abar(ldabar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dtrsm_rev_64_vector(side, uplo, transa, diag, m, n, alpha, a, lda, x, ldx, &
            xbar, ldxbar, abar, ldabar, info) bind(c, name='dtrsm_rev_64_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldx, ldxbar, ldabar
         real(c_double), intent(in) :: alpha, a(lda, *), x(*)
         real(c_double), intent(inout) :: xbar(*), abar(ldabar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ctrsm_rev_64(side, uplo, transa, diag, m, n, alpha, a, lda, x, ldx, xbar, &
            ldxbar, abar, ldabar, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldx, ldxbar, ldabar
         complex(c_float), intent(in) :: alpha, a(lda, *), x(ldx, *)
         complex(c_float), intent(inout) :: xbar(ldxbar, *), abar(ldabar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ctrsm_rev_64_vector(side, uplo, transa, diag, m, n, alpha, a, lda, x, ldx, &
            xbar, ldxbar, abar, ldabar, info) bind(c, name='ctrsm_rev_64_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldx, ldxbar, ldabar
         complex(c_float), intent(in) :: alpha, a(lda, *), x(*)
         complex(c_float), intent(inout) :: xbar(*), abar(ldabar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ztrsm_rev_64(side, uplo, transa, diag, m, n, alpha, a, lda, x, ldx, xbar, &
            ldxbar, abar, ldabar, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldx, ldxbar, ldabar
         complex(c_double), intent(in) :: alpha, a(lda, *), x(ldx, *)
         complex(c_double), intent(inout) :: xbar(ldxbar, *), abar(ldabar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ztrsm_rev_64_vector(side, uplo, transa, diag, m, n, alpha, a, lda, x, ldx, &
            xbar, ldxbar, abar, ldabar, info) bind(c, name='ztrsm_rev_64_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldx, ldxbar, ldabar
         complex(c_double), intent(in) :: alpha, a(lda, *), x(*)
         complex(c_double), intent(inout) :: xbar(*), abar(ldabar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_trmm, chol_strmm, chol_dtrmm, chol_ctrmm, chol_ztrmm, chol_strmm_64, &
      chol_dtrmm_64, chol_ctrmm_64, chol_ztrmm_64
   interface chol_trmm
      pure subroutine chol_strmm(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldb
         real(c_float), intent(in) :: alpha, a(lda, *)
         real(c_float), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_strmm_vector(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, &
            info) bind(c, name='chol_strmm_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldb
         real(c_float), intent(in) :: alpha, a(lda, *)
         real(c_float), intent(inout) :: b(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dtrmm(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldb
         real(c_double), intent(in) :: alpha, a(lda, *)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dtrmm_vector(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, &
            info) bind(c, name='chol_dtrmm_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldb
         real(c_double), intent(in) :: alpha, a(lda, *)
         real(c_double), intent(inout) :: b(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ctrmm(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldb
         complex(c_float), intent(in) :: alpha, a(lda, *)
         complex(c_float), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ctrmm_vector(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, &
            info) bind(c, name='chol_ctrmm_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldb
         complex(c_float), intent(in) :: alpha, a(lda, *)
         complex(c_float), intent(inout) :: b(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ztrmm(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldb
         complex(c_double), intent(in) :: alpha, a(lda, *)
         complex(c_double), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ztrmm_vector(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, &
            info) bind(c, name='chol_ztrmm_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldb
         complex(c_double), intent(in) :: alpha, a(lda, *)
         complex(c_double), intent(inout) :: b(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_strmm_64(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldb
         real(c_float), intent(in) :: alpha, a(lda, *)
         real(c_float), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_strmm_64_vector(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, &
            info) bind(c, name='chol_strmm_64_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldb
         real(c_float), intent(in) :: alpha, a(lda, *)
         real(c_float), intent(inout) :: b(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dtrmm_64(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldb
         real(c_double), intent(in) :: alpha, a(lda, *)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dtrmm_64_vector(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, &
            info) bind(c, name='chol_dtrmm_64_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldb
         real(c_double), intent(in) :: alpha, a(lda, *)
         real(c_double), intent(inout) :: b(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ctrmm_64(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldb
         complex(c_float), intent(in) :: alpha, a(lda, *)
         complex(c_float), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ctrmm_64_vector(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, &
            info) bind(c, name='chol_ctrmm_64_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldb
         complex(c_float), intent(in) :: alpha, a(lda, *)
         complex(c_float), intent(inout) :: b(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ztrmm_64(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldb
         complex(c_double), intent(in) :: alpha, a(lda, *)
         complex(c_double), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ztrmm_64_vector(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, &
            info) bind(c, name='chol_ztrmm_64_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldb
         complex(c_double), intent(in) :: alpha, a(lda, *)
         complex(c_double), intent(inout) :: b(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: trmm_fwd, strmm_fwd, dtrmm_fwd, ctrmm_fwd, ztrmm_fwd, strmm_fwd_64, dtrmm_fwd_64, &
      ctrmm_fwd_64, ztrmm_fwd_64
   interface trmm_fwd
      pure subroutine strmm_fwd(side, uplo, transa, diag, m, n, alpha, a, lda, adot, ldadot, b, &
            ldb, bdot, ldbdot, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldadot, ldb, ldbdot
         real(c_float), intent(in) :: alpha, a(lda, *), adot(ldadot, *), b(ldb, *)
         real(c_float), intent(inout) :: bdot(ldbdot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine strmm_fwd_vector(side, uplo, transa, diag, m, n, alpha, a, lda, adot, &
            ldadot, b, ldb, bdot, ldbdot, info) bind(c, name='strmm_fwd_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldadot, ldb, ldbdot
         real(c_float), intent(in) :: alpha, a(lda, *), adot(ldadot, *), b(*)
         real(c_float), intent(inout) :: bdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dtrmm_fwd(side, uplo, transa, diag, m, n, alpha, a, lda, adot, ldadot, b, &
            ldb, bdot, ldbdot, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldadot, ldb, ldbdot
         real(c_double), intent(in) :: alpha, a(lda, *), adot(ldadot, *), b(ldb, *)
         real(c_double), intent(inout) :: bdot(ldbdot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dtrmm_fwd_vector(side, uplo, transa, diag, m, n, alpha, a, lda, adot, &
            ldadot, b, ldb, bdot, ldbdot, info) bind(c, name='dtrmm_fwd_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldadot, ldb, ldbdot
         real(c_double), intent(in) :: alpha, a(lda, *), adot(ldadot, *), b(*)
         real(c_double), intent(inout) :: bdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ctrmm_fwd(side, uplo, transa, diag, m, n, alpha, a, lda, adot, ldadot, b, &
            ldb, bdot, ldbdot, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldadot, ldb, ldbdot
         complex(c_float), intent(in) :: alpha, a(lda, *), adot(ldadot, *), b(ldb, *)
         complex(c_float), intent(inout) :: bdot(ldbdot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ctrmm_fwd_vector(side, uplo, transa, diag, m, n, alpha, a, lda, adot, &
            ldadot, b, ldb, bdot, ldbdot, info) bind(c, name='ctrmm_fwd_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldadot, ldb, ldbdot
         complex(c_float), intent(in) :: alpha, a(lda, *), adot(ldadot, *), b(*)
         complex(c_float), intent(inout) :: bdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ztrmm_fwd(side, uplo, transa, diag, m, n, alpha, a, lda, adot, ldadot, b, &
            ldb, bdot, ldbdot, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldadot, ldb, ldbdot
         complex(c_double), intent(in) :: alpha, a(lda, *), adot(ldadot, *), b(ldb, *)
         complex(c_double), intent(inout) :: bdot(ldbdot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ztrmm_fwd_vector(side, uplo, transa, diag, m, n, alpha, a, lda, adot, &
            ldadot, b, ldb, bdot, ldbdot, info) bind(c, name='ztrmm_fwd_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldadot, ldb, ldbdot
         complex(c_double), intent(in) :: alpha, a(lda, *), adot(ldadot, *), b(*)
         complex(c_double), intent(inout) :: bdot(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine strmm_fwd_64(side, uplo, transa, diag, m, n, alpha, a, lda, adot, ldadot, b, &
            ldb, bdot, ldbdot, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldadot, ldb, ldbdot
         real(c_float), intent(in) :: alpha, a(lda, *), adot(ldadot, *), b(ldb, *)
         real(c_float), intent(inout) :: bdot(ldbdot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine strmm_fwd_64_vector(side, uplo, transa, diag, m, n, alpha, a, lda, adot, &
            ldadot, b, ldb, bdot, ldbdot, info) bind(c, name='strmm_fwd_64_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldadot, ldb, ldbdot
         real(c_float), intent(in) :: alpha, a(lda, *), adot(ldadot, *), b(*)
         real(c_float), intent(inout) :: bdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dtrmm_fwd_64(side, uplo, transa, diag, m, n, alpha, a, lda, adot, ldadot, b, &
            ldb, bdot, ldbdot, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldadot, ldb, ldbdot
         real(c_double), intent(in) :: alpha, a(lda, *), adot(ldadot, *), b(ldb, *)
         real(c_double), intent(inout) :: bdot(ldbdot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dtrmm_fwd_64_vector(side, uplo, transa, diag, m, n, alpha, a, lda, adot, &
            ldadot, b, ldb, bdot, ldbdot, info) bind(c, name='dtrmm_fwd_64_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldadot, ldb, ldbdot
         real(c_double), intent(in) :: alpha, a(lda, *), adot(ldadot, *), b(*)
         real(c_double), intent(inout) :: bdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ctrmm_fwd_64(side, uplo, transa, diag, m, n, alpha, a, lda, adot, ldadot, b, &
            ldb, bdot, ldbdot, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldadot, ldb, ldbdot
         complex(c_float), intent(in) :: alpha, a(lda, *), adot(ldadot, *), b(ldb, *)
         complex(c_float), intent(inout) :: bdot(ldbdot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ctrmm_fwd_64_vector(side, uplo, transa, diag, m, n, alpha, a, lda, adot, &
            ldadot, b, ldb, bdot, ldbdot, info) bind(c, name='ctrmm_fwd_64_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldadot, ldb, ldbdot
         complex(c_float), intent(in) :: alpha, a(lda, *), adot(ldadot, *), b(*)
         complex(c_float), intent(inout) :: bdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ztrmm_fwd_64(side, uplo, transa, diag, m, n, alpha, a, lda, adot, ldadot, b, &
            ldb, bdot, ldbdot, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldadot, ldb, ldbdot
         complex(c_double), intent(in) :: alpha, a(lda, *), adot(ldadot, *), b(ldb, *)
         complex(c_double), intent(inout) :: bdot(ldbdot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ztrmm_fwd_64_vector(side, uplo, transa, diag, m, n, alpha, a, lda, adot, &
            ldadot, b, ldb, bdot, ldbdot, info) bind(c, name='ztrmm_fwd_64_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldadot, ldb, ldbdot
         complex(c_double), intent(in) :: alpha, a(lda, *), adot(ldadot, *), b(*)
         complex(c_double), intent(inout) :: bdot(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: trmm_rev, strmm_rev, dtrmm_rev, ctrmm_rev, ztrmm_rev, strmm_rev_64, dtrmm_rev_64, &
      ctrmm_rev_64, ztrmm_rev_64
   interface trmm_rev
      pure subroutine strmm_rev(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, xbar, &
            ldxbar, abar, ldabar, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldb, ldxbar, ldabar
         real(c_float), intent(in) :: alpha, a(lda, *), b(ldb, *)
         real(c_float), intent(inout) :: xbar(ldxbar, *), abar(ldabar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine strmm_rev_vector(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, &
            xbar, ldxbar, abar, ldabar, info) bind(c, name='strmm_rev_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldb, ldxbar, ldabar
         real(c_float), intent(in) :: alpha, a(lda, *), b(*)
         real(c_float), intent(inout) :: xbar(*), abar(ldabar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dtrmm_rev(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, xbar, &
            ldxbar, abar, ldabar, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldb, ldxbar, ldabar
         real(c_double), intent(in) :: alpha, a(lda, *), b(ldb, *)
         real(c_double), intent(inout) :: xbar(ldxbar, *), abar(ldabar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dtrmm_rev_vector(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, &
            xbar, ldxbar, abar, ldabar, info) bind(c, name='dtrmm_rev_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldb, ldxbar, ldabar
         real(c_double), intent(in) :: alpha, a(lda, *), b(*)
         real(c_double), intent(inout) :: xbar(*), abar(ldabar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ctrmm_rev(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, xbar, &
            ldxbar, abar, ldabar, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldb, ldxbar, ldabar
         complex(c_float), intent(in) :: alpha, a(lda, *), b(ldb, *)
         complex(c_float), intent(inout) :: xbar(ldxbar, *), abar(ldabar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ctrmm_rev_vector(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, &
            xbar, ldxbar, abar, ldabar, info) bind(c, name='ctrmm_rev_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldb, ldxbar, ldabar
         complex(c_float), intent(in) :: alpha, a(lda, *), b(*)
         complex(c_float), intent(inout) :: xbar(*), abar(ldabar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ztrmm_rev(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, xbar, &
            ldxbar, abar, ldabar, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldb, ldxbar, ldabar
         complex(c_double), intent(in) :: alpha, a(lda, *), b(ldb, *)
         complex(c_double), intent(inout) :: xbar(ldxbar, *), abar(ldabar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ztrmm_rev_vector(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, &
            xbar, ldxbar, abar, ldabar, info) bind(c, name='ztrmm_rev_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int32_t), intent(in) :: m, n, lda, ldb, ldxbar, ldabar
         complex(c_double), intent(in) :: alpha, a(lda, *), b(*)
         complex(c_double), intent(inout) :: xbar(*), abar(ldabar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine strmm_rev_64(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, xbar, &
            ldxbar, abar, ldabar, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldb, ldxbar, ldabar
         real(c_float), intent(in) :: alpha, a(lda, *), b(ldb, *)
         real(c_float), intent(inout) :: xbar(ldxbar, *), abar(ldabar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine strmm_rev_64_vector(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, &
            xbar, ldxbar, abar, ldabar, info) bind(c, name='strmm_rev_64_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldb, ldxbar, ldabar
         real(c_float), intent(in) :: alpha, a(lda, *), b(*)
         real(c_float), intent(inout) :: xbar(*), abar(ldabar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dtrmm_rev_64(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, xbar, &
            ldxbar, abar, ldabar, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldb, ldxbar, ldabar
         real(c_double), intent(in) :: alpha, a(lda, *), b(ldb, *)
         real(c_double), intent(inout) :: xbar(ldxbar, *), abar(ldabar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dtrmm_rev_64_vector(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, &
            xbar, ldxbar, abar, ldabar, info) bind(c, name='dtrmm_rev_64_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldb, ldxbar, ldabar
         real(c_double), intent(in) :: alpha, a(lda, *), b(*)
         real(c_double), intent(inout) :: xbar(*), abar(ldabar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ctrmm_rev_64(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, xbar, &
            ldxbar, abar, ldabar, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldb, ldxbar, ldabar
         complex(c_float), intent(in) :: alpha, a(lda, *), b(ldb, *)
         complex(c_float), intent(inout) :: xbar(ldxbar, *), abar(ldabar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ctrmm_rev_64_vector(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, &
            xbar, ldxbar, abar, ldabar, info) bind(c, name='ctrmm_rev_64_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldb, ldxbar, ldabar
         complex(c_float), intent(in) :: alpha, a(lda, *), b(*)
         complex(c_float), intent(inout) :: xbar(*), abar(ldabar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ztrmm_rev_64(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, xbar, &
            ldxbar, abar, ldabar, info)
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldb, ldxbar, ldabar
         complex(c_double), intent(in) :: alpha, a(lda, *), b(ldb, *)
         complex(c_double), intent(inout) :: xbar(ldxbar, *), abar(ldabar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ztrmm_rev_64_vector(side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb, &
            xbar, ldxbar, abar, ldabar, info) bind(c, name='ztrmm_rev_64_')
         import
         character(kind=c_char), intent(in) :: side, uplo, transa, diag
         integer(c_int64_t), intent(in) :: m, n, lda, ldb, ldxbar, ldabar
         complex(c_double), intent(in) :: alpha, a(lda, *), b(*)
         complex(c_double), intent(inout) :: xbar(*), abar(ldabar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_trtri, chol_strtri, chol_dtrtri, chol_ctrtri, chol_ztrtri, chol_strtri_64, &
      chol_dtrtri_64, chol_ctrtri_64, chol_ztrtri_64
   interface chol_trtri
      pure subroutine chol_strtri(uplo, diag, n, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo, diag
         integer(c_int32_t), intent(in) :: n, lda
         real(c_float), intent(inout) :: a(lda, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dtrtri(uplo, diag, n, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo, diag
         integer(c_int32_t), intent(in) :: n, lda
         real(c_double), intent(inout) :: a(lda, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ctrtri(uplo, diag, n, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo, diag
         integer(c_int32_t), intent(in) :: n, lda
         complex(c_float), intent(inout) :: a(lda, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ztrtri(uplo, diag, n, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo, diag
         integer(c_int32_t), intent(in) :: n, lda
         complex(c_double), intent(inout) :: a(lda, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_strtri_64(uplo, diag, n, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo, diag
         integer(c_int64_t), intent(in) :: n, lda
         real(c_float), intent(inout) :: a(lda, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dtrtri_64(uplo, diag, n, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo, diag
         integer(c_int64_t), intent(in) :: n, lda
         real(c_double), intent(inout) :: a(lda, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ctrtri_64(uplo, diag, n, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo, diag
         integer(c_int64_t), intent(in) :: n, lda
         complex(c_float), intent(inout) :: a(lda, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_ztrtri_64(uplo, diag, n, a, lda, info)
         import
         character(kind=c_char), intent(in) :: uplo, diag
         integer(c_int64_t), intent(in) :: n, lda
         complex(c_double), intent(inout) :: a(lda, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: trtri_fwd, strtri_fwd, dtrtri_fwd, ctrtri_fwd, ztrtri_fwd, strtri_fwd_64, &
      dtrtri_fwd_64, ctrtri_fwd_64, ztrtri_fwd_64
   interface trtri_fwd
      pure subroutine strtri_fwd(uplo, diag, n, x, ldx, adot, ldadot, info)
         import
         character(kind=c_char), intent(in) :: uplo, diag
         integer(c_int32_t), intent(in) :: n, ldx, ldadot
         real(c_float), intent(in) :: x(ldx, *)
         real(c_float), intent(inout) :: adot(ldadot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dtrtri_fwd(uplo, diag, n, x, ldx, adot, ldadot, info)
         import
         character(kind=c_char), intent(in) :: uplo, diag
         integer(c_int32_t), intent(in) :: n, ldx, ldadot
         real(c_double), intent(in) :: x(ldx, *)
         real(c_double), intent(inout) :: adot(ldadot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ctrtri_fwd(uplo, diag, n, x, ldx, adot, ldadot, info)
         import
         character(kind=c_char), intent(in) :: uplo, diag
         integer(c_int32_t), intent(in) :: n, ldx, ldadot
         complex(c_float), intent(in) :: x(ldx, *)
         complex(c_float), intent(inout) :: adot(ldadot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ztrtri_fwd(uplo, diag, n, x, ldx, adot, ldadot, info)
         import
         character(kind=c_char), intent(in) :: uplo, diag
         integer(c_int32_t), intent(in) :: n, ldx, ldadot
         complex(c_double), intent(in) :: x(ldx, *)
         complex(c_double), intent(inout) :: adot(ldadot, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine strtri_fwd_64(uplo, diag, n, x, ldx, adot, ldadot, info)
         import
         character(kind=c_char), intent(in) :: uplo, diag
         integer(c_int64_t), intent(in) :: n, ldx, ldadot
         real(c_float), intent(in) :: x(ldx, *)
         real(c_float), intent(inout) :: adot(ldadot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dtrtri_fwd_64(uplo, diag, n, x, ldx, adot, ldadot, info)
         import
         character(kind=c_char), intent(in) :: uplo, diag
         integer(c_int64_t), intent(in) :: n, ldx, ldadot
         real(c_double), intent(in) :: x(ldx, *)
         real(c_double), intent(inout) :: adot(ldadot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ctrtri_fwd_64(uplo, diag, n, x, ldx, adot, ldadot, info)
         import
         character(kind=c_char), intent(in) :: uplo, diag
         integer(c_int64_t), intent(in) :: n, ldx, ldadot
         complex(c_float), intent(in) :: x(ldx, *)
         complex(c_float), intent(inout) :: adot(ldadot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ztrtri_fwd_64(uplo, diag, n, x, ldx, adot, ldadot, info)
         import
         character(kind=c_char), intent(in) :: uplo, diag
         integer(c_int64_t), intent(in) :: n, ldx, ldadot
         complex(c_double), intent(in) :: x(ldx, *)
         complex(c_double), intent(inout) :: adot(ldadot, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: trtri_rev, strtri_rev, dtrtri_rev, ctrtri_rev, ztrtri_rev, strtri_rev_64, &
      dtrtri_rev_64, ctrtri_rev_64, ztrtri_rev_64
   interface trtri_rev
      pure subroutine strtri_rev(uplo, diag, n, x, ldx, xbar, ldxbar, abar, ldabar, info)
         import
         character(kind=c_char), intent(in) :: uplo, diag
         integer(c_int32_t), intent(in) :: n, ldx, ldxbar, ldabar
         real(c_float), intent(in) :: x(ldx, *)
         real(c_float), intent(inout) :: xbar(ldxbar, *), abar(ldabar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dtrtri_rev(uplo, diag, n, x, ldx, xbar, ldxbar, abar, ldabar, info)
         import
         character(kind=c_char), intent(in) :: uplo, diag
         integer(c_int32_t), intent(in) :: n, ldx, ldxbar, ldabar
         real(c_double), intent(in) :: x(ldx, *)
         real(c_double), intent(inout) :: xbar(ldxbar, *), abar(ldabar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ctrtri_rev(uplo, diag, n, x, ldx, xbar, ldxbar, abar, ldabar, info)
         import
         character(kind=c_char), intent(in) :: uplo, diag
         integer(c_int32_t), intent(in) :: n, ldx, ldxbar, ldabar
         complex(c_float), intent(in) :: x(ldx, *)
         complex(c_float), intent(inout) :: xbar(ldxbar, *), abar(ldabar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine ztrtri_rev(uplo, diag, n, x, ldx, xbar, ldxbar, abar, ldabar, info)
         import
         character(kind=c_char), intent(in) :: uplo, diag
         integer(c_int32_t), intent(in) :: n, ldx, ldxbar, ldabar
         complex(c_double), intent(in) :: x(ldx, *)
         complex(c_double), intent(inout) :: xbar(ldxbar, *), abar(ldabar, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine strtri_rev_64(uplo, diag, n, x, ldx, xbar, ldxbar, abar, ldabar, info)
         import
         character(kind=c_char), intent(in) :: uplo, diag
         integer(c_int64_t), intent(in) :: n, ldx, ldxbar, ldabar
         real(c_float), intent(in) :: x(ldx, *)
         real(c_float), intent(inout) :: xbar(ldxbar, *), abar(ldabar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dtrtri_rev_64(uplo, diag, n, x, ldx, xbar, ldxbar, abar, ldabar, info)
         import
         character(kind=c_char), intent(in) :: uplo, diag
         integer(c_int64_t), intent(in) :: n, ldx, ldxbar, ldabar
         real(c_double), intent(in) :: x(ldx, *)
         real(c_double), intent(inout) :: xbar(ldxbar, *), abar(ldabar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ctrtri_rev_64(uplo, diag, n, x, ldx, xbar, ldxbar, abar, ldabar, info)
         import
         character(kind=c_char), intent(in) :: uplo, diag
         integer(c_int64_t), intent(in) :: n, ldx, ldxbar, ldabar
         complex(c_float), intent(in) :: x(ldx, *)
         complex(c_float), intent(inout) :: xbar(ldxbar, *), abar(ldabar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine ztrtri_rev_64(uplo, diag, n, x, ldx, xbar, ldxbar, abar, ldabar, info)
         import
         character(kind=c_char), intent(in) :: uplo, diag
         integer(c_int64_t), intent(in) :: n, ldx, ldxbar, ldabar
         complex(c_double), intent(in) :: x(ldx, *)
         complex(c_double), intent(inout) :: xbar(ldxbar, *), abar(ldabar, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pstrf, chol_spstrf, chol_dpstrf, chol_cpstrf, chol_zpstrf, chol_spstrf_64, &
      chol_dpstrf_64, chol_cpstrf_64, chol_zpstrf_64
   interface chol_pstrf
      pure subroutine chol_spstrf(uplo, n, a, lda, piv, rank, tol, max_rank, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, max_rank
         integer(c_int32_t), intent(out) :: rank, info
         integer(c_int32_t), intent(inout) :: piv(*)
         real(c_float), intent(in) :: tol
         real(c_float), intent(inout) :: a(lda, *)
      end subroutine
      pure subroutine chol_dpstrf(uplo, n, a, lda, piv, rank, tol, max_rank, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, max_rank
         integer(c_int32_t), intent(out) :: rank, info
         integer(c_int32_t), intent(inout) :: piv(*)
         real(c_double), intent(in) :: tol
         real(c_double), intent(inout) :: a(lda, *)
      end subroutine
      pure subroutine chol_cpstrf(uplo, n, a, lda, piv, rank, tol, max_rank, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, max_rank
         integer(c_int32_t), intent(out) :: rank, info
         integer(c_int32_t), intent(inout) :: piv(*)
         real(c_float), intent(in) :: tol
         complex(c_float), intent(inout) :: a(lda, *)
      end subroutine
      pure subroutine chol_zpstrf(uplo, n, a, lda, piv, rank, tol, max_rank, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, max_rank
         integer(c_int32_t), intent(out) :: rank, info
         integer(c_int32_t), intent(inout) :: piv(*)
         real(c_double), intent(in) :: tol
         complex(c_double), intent(inout) :: a(lda, *)
      end subroutine
      pure subroutine chol_spstrf_64(uplo, n, a, lda, piv, rank, tol, max_rank, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, max_rank
         integer(c_int64_t), intent(out) :: rank, info
         integer(c_int64_t), intent(inout) :: piv(*)
         real(c_float), intent(in) :: tol
         real(c_float), intent(inout) :: a(lda, *)
      end subroutine
      pure subroutine chol_dpstrf_64(uplo, n, a, lda, piv, rank, tol, max_rank, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, max_rank
         integer(c_int64_t), intent(out) :: rank, info
         integer(c_int64_t), intent(inout) :: piv(*)
         real(c_double), intent(in) :: tol
         real(c_double), intent(inout) :: a(lda, *)
      end subroutine
      pure subroutine chol_cpstrf_64(uplo, n, a, lda, piv, rank, tol, max_rank, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, max_rank
         integer(c_int64_t), intent(out) :: rank, info
         integer(c_int64_t), intent(inout) :: piv(*)
         real(c_float), intent(in) :: tol
         complex(c_float), intent(inout) :: a(lda, *)
      end subroutine
      pure subroutine chol_zpstrf_64(uplo, n, a, lda, piv, rank, tol, max_rank, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, max_rank
         integer(c_int64_t), intent(out) :: rank, info
         integer(c_int64_t), intent(inout) :: piv(*)
         real(c_double), intent(in) :: tol
         complex(c_double), intent(inout) :: a(lda, *)
      end subroutine
   end interface

   public :: pstrf_fwd, spstrf_fwd, dpstrf_fwd, cpstrf_fwd, zpstrf_fwd, spstrf_fwd_64, &
      dpstrf_fwd_64, cpstrf_fwd_64, zpstrf_fwd_64
   interface pstrf_fwd
      pure subroutine spstrf_fwd(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, rank, ldb, piv(*)
         real(c_float), intent(in) :: a(lda, *)
         real(c_float), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dpstrf_fwd(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, rank, ldb, piv(*)
         real(c_double), intent(in) :: a(lda, *)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine cpstrf_fwd(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, rank, ldb, piv(*)
         complex(c_float), intent(in) :: a(lda, *)
         complex(c_float), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine zpstrf_fwd(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, rank, ldb, piv(*)
         complex(c_double), intent(in) :: a(lda, *)
         complex(c_double), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine spstrf_fwd_64(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, rank, ldb, piv(*)
         real(c_float), intent(in) :: a(lda, *)
         real(c_float), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dpstrf_fwd_64(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, rank, ldb, piv(*)
         real(c_double), intent(in) :: a(lda, *)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine cpstrf_fwd_64(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, rank, ldb, piv(*)
         complex(c_float), intent(in) :: a(lda, *)
         complex(c_float), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine zpstrf_fwd_64(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, rank, ldb, piv(*)
         complex(c_double), intent(in) :: a(lda, *)
         complex(c_double), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: pstrf_rev, spstrf_rev, dpstrf_rev, cpstrf_rev, zpstrf_rev, spstrf_rev_64, &
      dpstrf_rev_64, cpstrf_rev_64, zpstrf_rev_64
   interface pstrf_rev
      pure subroutine spstrf_rev(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, rank, ldb, piv(*)
         real(c_float), intent(in) :: a(lda, *)
         real(c_float), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine dpstrf_rev(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, rank, ldb, piv(*)
         real(c_double), intent(in) :: a(lda, *)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine cpstrf_rev(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, rank, ldb, piv(*)
         complex(c_float), intent(in) :: a(lda, *)
         complex(c_float), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine zpstrf_rev(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, rank, ldb, piv(*)
         complex(c_double), intent(in) :: a(lda, *)
         complex(c_double), intent(inout) :: b(ldb, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine spstrf_rev_64(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, rank, ldb, piv(*)
         real(c_float), intent(in) :: a(lda, *)
         real(c_float), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine dpstrf_rev_64(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, rank, ldb, piv(*)
         real(c_double), intent(in) :: a(lda, *)
         real(c_double), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine cpstrf_rev_64(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, rank, ldb, piv(*)
         complex(c_float), intent(in) :: a(lda, *)
         complex(c_float), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine zpstrf_rev_64(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, rank, ldb, piv(*)
         complex(c_double), intent(in) :: a(lda, *)
         complex(c_double), intent(inout) :: b(ldb, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_potrf_jitter, chol_spotrf_jitter, chol_dpotrf_jitter, chol_cpotrf_jitter, &
      chol_zpotrf_jitter, chol_spotrf_jitter_64, chol_dpotrf_jitter_64, chol_cpotrf_jitter_64, &
      chol_zpotrf_jitter_64
   interface chol_potrf_jitter
      pure subroutine chol_spotrf_jitter(uplo, n, a, lda, l, ldl, added, multiples, tries, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, ldl
         integer(c_int32_t), intent(in), optional :: tries
         real(c_float), intent(inout) :: added, l(ldl, *)
         real(c_float), intent(in) :: a(lda, *)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_jitter(uplo, n, a, lda, l, ldl, added, multiples, tries, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, ldl
         integer(c_int32_t), intent(in), optional :: tries
         real(c_double), intent(inout) :: added, l(ldl, *)
         real(c_double), intent(in) :: a(lda, *)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_jitter(uplo, n, a, lda, l, ldl, added, multiples, tries, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, ldl
         integer(c_int32_t), intent(in), optional :: tries
         real(c_float), intent(inout) :: added
         complex(c_float), intent(in) :: a(lda, *)
         complex(c_float), intent(inout) :: l(ldl, *)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_jitter(uplo, n, a, lda, l, ldl, added, multiples, tries, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, ldl
         integer(c_int32_t), intent(in), optional :: tries
         real(c_double), intent(inout) :: added
         complex(c_double), intent(in) :: a(lda, *)
         complex(c_double), intent(inout) :: l(ldl, *)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotrf_jitter_64(uplo, n, a, lda, l, ldl, added, multiples, tries, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, ldl
         integer(c_int64_t), intent(in), optional :: tries
         real(c_float), intent(inout) :: added, l(ldl, *)
         real(c_float), intent(in) :: a(lda, *)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_jitter_64(uplo, n, a, lda, l, ldl, added, multiples, tries, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, ldl
         integer(c_int64_t), intent(in), optional :: tries
         real(c_double), intent(inout) :: added, l(ldl, *)
         real(c_double), intent(in) :: a(lda, *)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_jitter_64(uplo, n, a, lda, l, ldl, added, multiples, tries, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, ldl
         integer(c_int64_t), intent(in), optional :: tries
         real(c_float), intent(inout) :: added
         complex(c_float), intent(in) :: a(lda, *)
         complex(c_float), intent(inout) :: l(ldl, *)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_jitter_64(uplo, n, a, lda, l, ldl, added, multiples, tries, &
            info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, ldl
         integer(c_int64_t), intent(in), optional :: tries
         real(c_double), intent(inout) :: added
         complex(c_double), intent(in) :: a(lda, *)
         complex(c_double), intent(inout) :: l(ldl, *)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_potrf_jitter_batch, chol_spotrf_jitter_batch, chol_dpotrf_jitter_batch, &
      chol_cpotrf_jitter_batch, chol_zpotrf_jitter_batch, chol_spotrf_jitter_batch_64, &
      chol_dpotrf_jitter_batch_64, chol_cpotrf_jitter_batch_64, chol_zpotrf_jitter_batch_64
   interface chol_potrf_jitter_batch
      pure subroutine chol_spotrf_jitter_batch(uplo, n, a, lda, stride_a, l, ldl, stride_l, added, &
            multiples, tries, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, stride_a, ldl, stride_l, count
         integer(c_int32_t), intent(in), optional :: tries
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: a(lda, 1, *)
         real(c_float), intent(inout) :: l(ldl, 1, *), added(*)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_jitter_batch(uplo, n, a, lda, stride_a, l, ldl, stride_l, added, &
            multiples, tries, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, stride_a, ldl, stride_l, count
         integer(c_int32_t), intent(in), optional :: tries
         integer(c_int32_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: a(lda, 1, *)
         real(c_double), intent(inout) :: l(ldl, 1, *), added(*)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_jitter_batch(uplo, n, a, lda, stride_a, l, ldl, stride_l, added, &
            multiples, tries, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, stride_a, ldl, stride_l, count
         integer(c_int32_t), intent(in), optional :: tries
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: a(lda, 1, *)
         complex(c_float), intent(inout) :: l(ldl, 1, *)
         real(c_float), intent(inout) :: added(*)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_jitter_batch(uplo, n, a, lda, stride_a, l, ldl, stride_l, added, &
            multiples, tries, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, lda, stride_a, ldl, stride_l, count
         integer(c_int32_t), intent(in), optional :: tries
         integer(c_int32_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: a(lda, 1, *)
         complex(c_double), intent(inout) :: l(ldl, 1, *)
         real(c_double), intent(inout) :: added(*)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spotrf_jitter_batch_64(uplo, n, a, lda, stride_a, l, ldl, stride_l, &
            added, multiples, tries, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, stride_a, ldl, stride_l, count
         integer(c_int64_t), intent(in), optional :: tries
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_float), intent(in) :: a(lda, 1, *)
         real(c_float), intent(inout) :: l(ldl, 1, *), added(*)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpotrf_jitter_batch_64(uplo, n, a, lda, stride_a, l, ldl, stride_l, &
            added, multiples, tries, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, stride_a, ldl, stride_l, count
         integer(c_int64_t), intent(in), optional :: tries
         integer(c_int64_t), intent(inout) :: infos(*)
         real(c_double), intent(in) :: a(lda, 1, *)
         real(c_double), intent(inout) :: l(ldl, 1, *), added(*)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpotrf_jitter_batch_64(uplo, n, a, lda, stride_a, l, ldl, stride_l, &
            added, multiples, tries, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, stride_a, ldl, stride_l, count
         integer(c_int64_t), intent(in), optional :: tries
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_float), intent(in) :: a(lda, 1, *)
         complex(c_float), intent(inout) :: l(ldl, 1, *)
         real(c_float), intent(inout) :: added(*)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpotrf_jitter_batch_64(uplo, n, a, lda, stride_a, l, ldl, stride_l, &
            added, multiples, tries, count, infos, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, lda, stride_a, ldl, stride_l, count
         integer(c_int64_t), intent(in), optional :: tries
         integer(c_int64_t), intent(inout) :: infos(*)
         complex(c_double), intent(in) :: a(lda, 1, *)
         complex(c_double), intent(inout) :: l(ldl, 1, *)
         real(c_double), intent(inout) :: added(*)
         real(c_double), intent(in), optional :: multiples(*)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface

   public :: chol_pocon, chol_spocon, chol_dpocon, chol_cpocon, chol_zpocon, chol_spocon_64, &
      chol_dpocon_64, chol_cpocon_64, chol_zpocon_64
   interface chol_pocon
      pure subroutine chol_spocon(uplo, n, l, ldl, anorm, rcond, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ldl
         real(c_float), intent(in) :: anorm, l(ldl, *)
         real(c_float), intent(out) :: rcond
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpocon(uplo, n, l, ldl, anorm, rcond, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ldl
         real(c_double), intent(in) :: anorm, l(ldl, *)
         real(c_double), intent(out) :: rcond
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpocon(uplo, n, l, ldl, anorm, rcond, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ldl
         real(c_float), intent(in) :: anorm
         real(c_float), intent(out) :: rcond
         complex(c_float), intent(in) :: l(ldl, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpocon(uplo, n, l, ldl, anorm, rcond, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ldl
         real(c_double), intent(in) :: anorm
         real(c_double), intent(out) :: rcond
         complex(c_double), intent(in) :: l(ldl, *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      pure subroutine chol_spocon_64(uplo, n, l, ldl, anorm, rcond, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, ldl
         real(c_float), intent(in) :: anorm, l(ldl, *)
         real(c_float), intent(out) :: rcond
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_dpocon_64(uplo, n, l, ldl, anorm, rcond, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, ldl
         real(c_double), intent(in) :: anorm, l(ldl, *)
         real(c_double), intent(out) :: rcond
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_cpocon_64(uplo, n, l, ldl, anorm, rcond, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, ldl
         real(c_float), intent(in) :: anorm
         real(c_float), intent(out) :: rcond
         complex(c_float), intent(in) :: l(ldl, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
      pure subroutine chol_zpocon_64(uplo, n, l, ldl, anorm, rcond, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int64_t), intent(in) :: n, ldl
         real(c_double), intent(in) :: anorm
         real(c_double), intent(out) :: rcond
         complex(c_double), intent(in) :: l(ldl, *)
         integer(c_int64_t), intent(out) :: info
      end subroutine
   end interface
end module
