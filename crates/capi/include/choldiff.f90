! choldiff: derivatives of the Cholesky decomposition, for Fortran.
!
! The routines need no interface, and can be called as LAPACK's are. This module adds
! argument checking, and generic names without the first letter, such as POTRF_REV,
! which pick the routine by scalar type and integer kind. Compile it with your program.
!
!    CALL xPOTRF_FWD(UPLO, N, A, LDA, B, LDB, INFO)      x is S, D, C or Z
!    CALL xPOTRF_REV(UPLO, N, A, LDA, B, LDB, INFO)
!    CALL DPOFRT    (UPLO, N, A, LDA, B, LDB, INFO)      DPOTRF_REV, under Murray's name
!    CALL DPO2FT    (UPLO, N, A, LDA, B, LDB, INFO)      the same, unblocked
!
! With _64 after its name, each takes 64-bit integers.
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
!    CALL xPOTRS_FWD(UPLO, N, NRHS, A, LDA, ADOT, LDADOT, X, LDX, BDOT, LDBDOT, INFO)
!    CALL xPOTRS_REV(UPLO, N, NRHS, A, LDA, X, LDX, XBAR, LDXBAR, ABAR, LDABAR, INFO)
!    CALL xTRTRS_FWD(UPLO, TRANS, DIAG, N, NRHS, A, LDA, ADOT, LDADOT, X, LDX, BDOT, LDBDOT, INFO)
!    CALL xTRTRS_REV(UPLO, TRANS, DIAG, N, NRHS, A, LDA, X, LDX, XBAR, LDXBAR, ABAR, LDABAR, INFO)
!    CALL xPOTRI_FWD(UPLO, N, A, LDA, ADOT, LDADOT, X, LDX, XDOT, LDXDOT, INFO)
!    CALL xPOTRI_REV(UPLO, N, A, LDA, X, LDX, XBAR, LDXBAR, ABAR, LDABAR, INFO)
!
! are the rules for what LAPACK's routines compute from the factor A. Each leading dimension is
! >= max(1,N), and no output may overlap another array. INFO is as above.
!
! TRANS (input) CHARACTER. 'N' or 'C', as was given to xTRTRS. A real type has 'T' too.
! DIAG  (input) CHARACTER. 'N'.
! NRHS  (input) INTEGER. The columns of X. NRHS >= 0.
! X     (input) array. The solution, or the triangle of the inverse.
! ADOT  (input) array. The perturbation of the factor, from xPOTRF_FWD.
! BDOT  (input/output) array. On entry, that of the right-hand side. On exit, that of X.
! XDOT  (output) array. The triangle of the perturbation of the inverse.
! XBAR  (input/output) array. On entry, the derivatives of f with respect to the stored numbers of X.
!       On exit, those with respect to the right-hand side. xPOTRI_REV uses it up.
! ABAR  (input/output) array. Those with respect to the factor, to which the rule adds its part.
!       When every part is in, xPOTRF_REV takes the sum back to Sigma.
!
!    CALL xPBTRS_FWD(UPLO, N, KD, NRHS, AB, LDAB, ABDOT, LDABDOT, X, LDX, BDOT, LDBDOT, INFO)
!    CALL xPBTRS_REV(UPLO, N, KD, NRHS, AB, LDAB, X, LDX, XBAR, LDXBAR, ABBAR, LDABBAR, INFO)
!    CALL xTBTRS_FWD(UPLO, TRANS, DIAG, N, KD, NRHS, AB, LDAB, ABDOT, LDABDOT, X, LDX, BDOT,
!                    LDBDOT, INFO)
!    CALL xTBTRS_REV(UPLO, TRANS, DIAG, N, KD, NRHS, AB, LDAB, X, LDX, XBAR, LDXBAR, ABBAR,
!                    LDABBAR, INFO)
!
! are the same for the solves with a band. AB is the factor as xPBTRF left it. ABDOT and ABBAR are
! stored as AB is, and take the places of ADOT and ABAR.
!
! This file is generated from crates/capi/interface/functions.toml.
module choldiff
   use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
   implicit none
   private :: int32, int64, real32, real64

   interface potrf_fwd
      subroutine spotrf_fwd(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb
         real(real32), intent(in) :: a(lda, *)
         real(real32), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine dpotrf_fwd(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb
         real(real64), intent(in) :: a(lda, *)
         real(real64), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine cpotrf_fwd(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb
         complex(real32), intent(in) :: a(lda, *)
         complex(real32), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine zpotrf_fwd(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb
         complex(real64), intent(in) :: a(lda, *)
         complex(real64), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine spotrf_fwd_64(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb
         real(real32), intent(in) :: a(lda, *)
         real(real32), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine dpotrf_fwd_64(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb
         real(real64), intent(in) :: a(lda, *)
         real(real64), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine cpotrf_fwd_64(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb
         complex(real32), intent(in) :: a(lda, *)
         complex(real32), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine zpotrf_fwd_64(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb
         complex(real64), intent(in) :: a(lda, *)
         complex(real64), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
   end interface

   interface potrf_rev
      subroutine spotrf_rev(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb
         real(real32), intent(in) :: a(lda, *)
         real(real32), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine dpotrf_rev(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb
         real(real64), intent(in) :: a(lda, *)
         real(real64), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine cpotrf_rev(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb
         complex(real32), intent(in) :: a(lda, *)
         complex(real32), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine zpotrf_rev(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb
         complex(real64), intent(in) :: a(lda, *)
         complex(real64), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine spotrf_rev_64(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb
         real(real32), intent(in) :: a(lda, *)
         real(real32), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine dpotrf_rev_64(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb
         real(real64), intent(in) :: a(lda, *)
         real(real64), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine cpotrf_rev_64(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb
         complex(real32), intent(in) :: a(lda, *)
         complex(real32), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine zpotrf_rev_64(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb
         complex(real64), intent(in) :: a(lda, *)
         complex(real64), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
   end interface

   interface
      subroutine dpofrt(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb
         real(real64), intent(in) :: a(lda, *)
         real(real64), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine dpofrt_64(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb
         real(real64), intent(in) :: a(lda, *)
         real(real64), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
   end interface

   interface
      subroutine dpo2ft(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb
         real(real64), intent(in) :: a(lda, *)
         real(real64), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine dpo2ft_64(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb
         real(real64), intent(in) :: a(lda, *)
         real(real64), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
   end interface

   interface pbtrf_fwd
      subroutine spbtrf_fwd(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, kd, ldab, ldb
         real(real32), intent(in) :: ab(ldab, *)
         real(real32), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine dpbtrf_fwd(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, kd, ldab, ldb
         real(real64), intent(in) :: ab(ldab, *)
         real(real64), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine cpbtrf_fwd(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, kd, ldab, ldb
         complex(real32), intent(in) :: ab(ldab, *)
         complex(real32), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine zpbtrf_fwd(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, kd, ldab, ldb
         complex(real64), intent(in) :: ab(ldab, *)
         complex(real64), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine spbtrf_fwd_64(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, kd, ldab, ldb
         real(real32), intent(in) :: ab(ldab, *)
         real(real32), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine dpbtrf_fwd_64(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, kd, ldab, ldb
         real(real64), intent(in) :: ab(ldab, *)
         real(real64), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine cpbtrf_fwd_64(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, kd, ldab, ldb
         complex(real32), intent(in) :: ab(ldab, *)
         complex(real32), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine zpbtrf_fwd_64(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, kd, ldab, ldb
         complex(real64), intent(in) :: ab(ldab, *)
         complex(real64), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
   end interface

   interface pbtrf_rev
      subroutine spbtrf_rev(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, kd, ldab, ldb
         real(real32), intent(in) :: ab(ldab, *)
         real(real32), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine dpbtrf_rev(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, kd, ldab, ldb
         real(real64), intent(in) :: ab(ldab, *)
         real(real64), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine cpbtrf_rev(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, kd, ldab, ldb
         complex(real32), intent(in) :: ab(ldab, *)
         complex(real32), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine zpbtrf_rev(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, kd, ldab, ldb
         complex(real64), intent(in) :: ab(ldab, *)
         complex(real64), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine spbtrf_rev_64(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, kd, ldab, ldb
         real(real32), intent(in) :: ab(ldab, *)
         real(real32), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine dpbtrf_rev_64(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, kd, ldab, ldb
         real(real64), intent(in) :: ab(ldab, *)
         real(real64), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine cpbtrf_rev_64(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, kd, ldab, ldb
         complex(real32), intent(in) :: ab(ldab, *)
         complex(real32), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine zpbtrf_rev_64(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, kd, ldab, ldb
         complex(real64), intent(in) :: ab(ldab, *)
         complex(real64), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
   end interface

   interface pbtrs_fwd
      subroutine spbtrs_fwd(uplo, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, bdot, ldbdot, &
            info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         real(real32), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         real(real32), intent(inout) :: bdot(ldbdot, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine dpbtrs_fwd(uplo, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, bdot, ldbdot, &
            info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         real(real64), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         real(real64), intent(inout) :: bdot(ldbdot, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine cpbtrs_fwd(uplo, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, bdot, ldbdot, &
            info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         complex(real32), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         complex(real32), intent(inout) :: bdot(ldbdot, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine zpbtrs_fwd(uplo, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, bdot, ldbdot, &
            info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         complex(real64), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         complex(real64), intent(inout) :: bdot(ldbdot, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine spbtrs_fwd_64(uplo, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, bdot, ldbdot, &
            info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         real(real32), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         real(real32), intent(inout) :: bdot(ldbdot, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine dpbtrs_fwd_64(uplo, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, bdot, ldbdot, &
            info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         real(real64), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         real(real64), intent(inout) :: bdot(ldbdot, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine cpbtrs_fwd_64(uplo, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, bdot, ldbdot, &
            info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         complex(real32), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         complex(real32), intent(inout) :: bdot(ldbdot, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine zpbtrs_fwd_64(uplo, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, bdot, ldbdot, &
            info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         complex(real64), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         complex(real64), intent(inout) :: bdot(ldbdot, *)
         integer(int64), intent(out) :: info
      end subroutine
   end interface

   interface pbtrs_rev
      subroutine spbtrs_rev(uplo, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, abbar, ldabbar, &
            info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         real(real32), intent(in) :: ab(ldab, *), x(ldx, *)
         real(real32), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine dpbtrs_rev(uplo, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, abbar, ldabbar, &
            info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         real(real64), intent(in) :: ab(ldab, *), x(ldx, *)
         real(real64), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine cpbtrs_rev(uplo, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, abbar, ldabbar, &
            info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         complex(real32), intent(in) :: ab(ldab, *), x(ldx, *)
         complex(real32), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine zpbtrs_rev(uplo, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, abbar, ldabbar, &
            info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         complex(real64), intent(in) :: ab(ldab, *), x(ldx, *)
         complex(real64), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine spbtrs_rev_64(uplo, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, abbar, ldabbar, &
            info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         real(real32), intent(in) :: ab(ldab, *), x(ldx, *)
         real(real32), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine dpbtrs_rev_64(uplo, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, abbar, ldabbar, &
            info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         real(real64), intent(in) :: ab(ldab, *), x(ldx, *)
         real(real64), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine cpbtrs_rev_64(uplo, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, abbar, ldabbar, &
            info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         complex(real32), intent(in) :: ab(ldab, *), x(ldx, *)
         complex(real32), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine zpbtrs_rev_64(uplo, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, abbar, ldabbar, &
            info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         complex(real64), intent(in) :: ab(ldab, *), x(ldx, *)
         complex(real64), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(int64), intent(out) :: info
      end subroutine
   end interface

   interface tbtrs_fwd
      subroutine stbtrs_fwd(uplo, trans, diag, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, &
            bdot, ldbdot, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int32), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         real(real32), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         real(real32), intent(inout) :: bdot(ldbdot, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine dtbtrs_fwd(uplo, trans, diag, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, &
            bdot, ldbdot, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int32), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         real(real64), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         real(real64), intent(inout) :: bdot(ldbdot, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine ctbtrs_fwd(uplo, trans, diag, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, &
            bdot, ldbdot, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int32), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         complex(real32), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         complex(real32), intent(inout) :: bdot(ldbdot, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine ztbtrs_fwd(uplo, trans, diag, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, &
            bdot, ldbdot, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int32), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         complex(real64), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         complex(real64), intent(inout) :: bdot(ldbdot, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine stbtrs_fwd_64(uplo, trans, diag, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, &
            bdot, ldbdot, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int64), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         real(real32), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         real(real32), intent(inout) :: bdot(ldbdot, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine dtbtrs_fwd_64(uplo, trans, diag, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, &
            bdot, ldbdot, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int64), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         real(real64), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         real(real64), intent(inout) :: bdot(ldbdot, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine ctbtrs_fwd_64(uplo, trans, diag, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, &
            bdot, ldbdot, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int64), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         complex(real32), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         complex(real32), intent(inout) :: bdot(ldbdot, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine ztbtrs_fwd_64(uplo, trans, diag, n, kd, nrhs, ab, ldab, abdot, ldabdot, x, ldx, &
            bdot, ldbdot, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int64), intent(in) :: n, kd, nrhs, ldab, ldabdot, ldx, ldbdot
         complex(real64), intent(in) :: ab(ldab, *), abdot(ldabdot, *), x(ldx, *)
         complex(real64), intent(inout) :: bdot(ldbdot, *)
         integer(int64), intent(out) :: info
      end subroutine
   end interface

   interface tbtrs_rev
      subroutine stbtrs_rev(uplo, trans, diag, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, abbar, &
            ldabbar, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int32), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         real(real32), intent(in) :: ab(ldab, *), x(ldx, *)
         real(real32), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine dtbtrs_rev(uplo, trans, diag, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, abbar, &
            ldabbar, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int32), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         real(real64), intent(in) :: ab(ldab, *), x(ldx, *)
         real(real64), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine ctbtrs_rev(uplo, trans, diag, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, abbar, &
            ldabbar, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int32), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         complex(real32), intent(in) :: ab(ldab, *), x(ldx, *)
         complex(real32), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine ztbtrs_rev(uplo, trans, diag, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, abbar, &
            ldabbar, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int32), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         complex(real64), intent(in) :: ab(ldab, *), x(ldx, *)
         complex(real64), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine stbtrs_rev_64(uplo, trans, diag, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, &
            abbar, ldabbar, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int64), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         real(real32), intent(in) :: ab(ldab, *), x(ldx, *)
         real(real32), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine dtbtrs_rev_64(uplo, trans, diag, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, &
            abbar, ldabbar, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int64), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         real(real64), intent(in) :: ab(ldab, *), x(ldx, *)
         real(real64), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine ctbtrs_rev_64(uplo, trans, diag, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, &
            abbar, ldabbar, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int64), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         complex(real32), intent(in) :: ab(ldab, *), x(ldx, *)
         complex(real32), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine ztbtrs_rev_64(uplo, trans, diag, n, kd, nrhs, ab, ldab, x, ldx, xbar, ldxbar, &
            abbar, ldabbar, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int64), intent(in) :: n, kd, nrhs, ldab, ldx, ldxbar, ldabbar
         complex(real64), intent(in) :: ab(ldab, *), x(ldx, *)
         complex(real64), intent(inout) :: xbar(ldxbar, *), abbar(ldabbar, *)
         integer(int64), intent(out) :: info
      end subroutine
   end interface

   interface potrs_fwd
      subroutine spotrs_fwd(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(real32), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         real(real32), intent(inout) :: d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine dpotrs_fwd(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(real64), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         real(real64), intent(inout) :: d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine cpotrs_fwd(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(real32), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         complex(real32), intent(inout) :: d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine zpotrs_fwd(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(real64), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         complex(real64), intent(inout) :: d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine spotrs_fwd_64(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(real32), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         real(real32), intent(inout) :: d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine dpotrs_fwd_64(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(real64), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         real(real64), intent(inout) :: d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine cpotrs_fwd_64(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(real32), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         complex(real32), intent(inout) :: d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine zpotrs_fwd_64(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(real64), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         complex(real64), intent(inout) :: d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
   end interface

   interface potrs_rev
      subroutine spotrs_rev(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(real32), intent(in) :: a(lda, *), b(ldb, *)
         real(real32), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine dpotrs_rev(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(real64), intent(in) :: a(lda, *), b(ldb, *)
         real(real64), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine cpotrs_rev(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(real32), intent(in) :: a(lda, *), b(ldb, *)
         complex(real32), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine zpotrs_rev(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(real64), intent(in) :: a(lda, *), b(ldb, *)
         complex(real64), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine spotrs_rev_64(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(real32), intent(in) :: a(lda, *), b(ldb, *)
         real(real32), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine dpotrs_rev_64(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(real64), intent(in) :: a(lda, *), b(ldb, *)
         real(real64), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine cpotrs_rev_64(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(real32), intent(in) :: a(lda, *), b(ldb, *)
         complex(real32), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine zpotrs_rev_64(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(real64), intent(in) :: a(lda, *), b(ldb, *)
         complex(real64), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
   end interface

   interface trtrs_fwd
      subroutine strtrs_fwd(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int32), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(real32), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         real(real32), intent(inout) :: d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine dtrtrs_fwd(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int32), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(real64), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         real(real64), intent(inout) :: d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine ctrtrs_fwd(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int32), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(real32), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         complex(real32), intent(inout) :: d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine ztrtrs_fwd(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int32), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(real64), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         complex(real64), intent(inout) :: d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine strtrs_fwd_64(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int64), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(real32), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         real(real32), intent(inout) :: d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine dtrtrs_fwd_64(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int64), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(real64), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         real(real64), intent(inout) :: d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine ctrtrs_fwd_64(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int64), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(real32), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         complex(real32), intent(inout) :: d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine ztrtrs_fwd_64(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int64), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(real64), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         complex(real64), intent(inout) :: d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
   end interface

   interface trtrs_rev
      subroutine strtrs_rev(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int32), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(real32), intent(in) :: a(lda, *), b(ldb, *)
         real(real32), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine dtrtrs_rev(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int32), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(real64), intent(in) :: a(lda, *), b(ldb, *)
         real(real64), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine ctrtrs_rev(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int32), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(real32), intent(in) :: a(lda, *), b(ldb, *)
         complex(real32), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine ztrtrs_rev(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int32), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(real64), intent(in) :: a(lda, *), b(ldb, *)
         complex(real64), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine strtrs_rev_64(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int64), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(real32), intent(in) :: a(lda, *), b(ldb, *)
         real(real32), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine dtrtrs_rev_64(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int64), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(real64), intent(in) :: a(lda, *), b(ldb, *)
         real(real64), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine ctrtrs_rev_64(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int64), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(real32), intent(in) :: a(lda, *), b(ldb, *)
         complex(real32), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine ztrtrs_rev_64(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int64), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(real64), intent(in) :: a(lda, *), b(ldb, *)
         complex(real64), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
   end interface

   interface potri_fwd
      subroutine spotri_fwd(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb, ldc, ldd
         real(real32), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         real(real32), intent(inout) :: d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine dpotri_fwd(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb, ldc, ldd
         real(real64), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         real(real64), intent(inout) :: d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine cpotri_fwd(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb, ldc, ldd
         complex(real32), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         complex(real32), intent(inout) :: d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine zpotri_fwd(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb, ldc, ldd
         complex(real64), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         complex(real64), intent(inout) :: d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine spotri_fwd_64(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb, ldc, ldd
         real(real32), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         real(real32), intent(inout) :: d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine dpotri_fwd_64(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb, ldc, ldd
         real(real64), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         real(real64), intent(inout) :: d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine cpotri_fwd_64(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb, ldc, ldd
         complex(real32), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         complex(real32), intent(inout) :: d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine zpotri_fwd_64(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb, ldc, ldd
         complex(real64), intent(in) :: a(lda, *), b(ldb, *), c(ldc, *)
         complex(real64), intent(inout) :: d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
   end interface

   interface potri_rev
      subroutine spotri_rev(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb, ldc, ldd
         real(real32), intent(in) :: a(lda, *), b(ldb, *)
         real(real32), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine dpotri_rev(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb, ldc, ldd
         real(real64), intent(in) :: a(lda, *), b(ldb, *)
         real(real64), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine cpotri_rev(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb, ldc, ldd
         complex(real32), intent(in) :: a(lda, *), b(ldb, *)
         complex(real32), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine zpotri_rev(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb, ldc, ldd
         complex(real64), intent(in) :: a(lda, *), b(ldb, *)
         complex(real64), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine spotri_rev_64(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb, ldc, ldd
         real(real32), intent(in) :: a(lda, *), b(ldb, *)
         real(real32), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine dpotri_rev_64(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb, ldc, ldd
         real(real64), intent(in) :: a(lda, *), b(ldb, *)
         real(real64), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine cpotri_rev_64(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb, ldc, ldd
         complex(real32), intent(in) :: a(lda, *), b(ldb, *)
         complex(real32), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine zpotri_rev_64(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb, ldc, ldd
         complex(real64), intent(in) :: a(lda, *), b(ldb, *)
         complex(real64), intent(inout) :: c(ldc, *), d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
   end interface

   interface pstrf_fwd
      subroutine spstrf_fwd(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, rank, ldb, piv(*)
         real(real32), intent(in) :: a(lda, *)
         real(real32), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine dpstrf_fwd(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, rank, ldb, piv(*)
         real(real64), intent(in) :: a(lda, *)
         real(real64), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine cpstrf_fwd(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, rank, ldb, piv(*)
         complex(real32), intent(in) :: a(lda, *)
         complex(real32), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine zpstrf_fwd(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, rank, ldb, piv(*)
         complex(real64), intent(in) :: a(lda, *)
         complex(real64), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine spstrf_fwd_64(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, rank, ldb, piv(*)
         real(real32), intent(in) :: a(lda, *)
         real(real32), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine dpstrf_fwd_64(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, rank, ldb, piv(*)
         real(real64), intent(in) :: a(lda, *)
         real(real64), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine cpstrf_fwd_64(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, rank, ldb, piv(*)
         complex(real32), intent(in) :: a(lda, *)
         complex(real32), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine zpstrf_fwd_64(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, rank, ldb, piv(*)
         complex(real64), intent(in) :: a(lda, *)
         complex(real64), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
   end interface

   interface pstrf_rev
      subroutine spstrf_rev(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, rank, ldb, piv(*)
         real(real32), intent(in) :: a(lda, *)
         real(real32), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine dpstrf_rev(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, rank, ldb, piv(*)
         real(real64), intent(in) :: a(lda, *)
         real(real64), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine cpstrf_rev(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, rank, ldb, piv(*)
         complex(real32), intent(in) :: a(lda, *)
         complex(real32), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine zpstrf_rev(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, rank, ldb, piv(*)
         complex(real64), intent(in) :: a(lda, *)
         complex(real64), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine spstrf_rev_64(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, rank, ldb, piv(*)
         real(real32), intent(in) :: a(lda, *)
         real(real32), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine dpstrf_rev_64(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, rank, ldb, piv(*)
         real(real64), intent(in) :: a(lda, *)
         real(real64), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine cpstrf_rev_64(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, rank, ldb, piv(*)
         complex(real32), intent(in) :: a(lda, *)
         complex(real32), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine zpstrf_rev_64(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, rank, ldb, piv(*)
         complex(real64), intent(in) :: a(lda, *)
         complex(real64), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
   end interface
end module
