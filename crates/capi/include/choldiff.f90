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
module choldiff
   use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
   implicit none
   private :: int32, int64, real32, real64
   private :: s32, d32, c32, z32, s64, d64, c64, z64
   private :: sb32, db32, cb32, zb32, sb64, db64, cb64, zb64
   private :: sp32, dp32, cp32, zp32, sp64, dp64, cp64, zp64
   private :: ss32, ds32, cs32, zs32, ss64, ds64, cs64, zs64
   private :: st32, dt32, ct32, zt32, st64, dt64, ct64, zt64
   private :: si32, di32, ci32, zi32, si64, di64, ci64, zi64

   abstract interface
      subroutine s32(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb
         real(real32), intent(in) :: a(lda, *)
         real(real32), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine d32(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb
         real(real64), intent(in) :: a(lda, *)
         real(real64), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine c32(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb
         complex(real32), intent(in) :: a(lda, *)
         complex(real32), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine z32(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb
         complex(real64), intent(in) :: a(lda, *)
         complex(real64), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine s64(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb
         real(real32), intent(in) :: a(lda, *)
         real(real32), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine d64(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb
         real(real64), intent(in) :: a(lda, *)
         real(real64), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine c64(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb
         complex(real32), intent(in) :: a(lda, *)
         complex(real32), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine z64(uplo, n, a, lda, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb
         complex(real64), intent(in) :: a(lda, *)
         complex(real64), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine sb32(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, kd, ldab, ldb
         real(real32), intent(in) :: ab(ldab, *)
         real(real32), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine db32(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, kd, ldab, ldb
         real(real64), intent(in) :: ab(ldab, *)
         real(real64), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine cb32(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, kd, ldab, ldb
         complex(real32), intent(in) :: ab(ldab, *)
         complex(real32), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine zb32(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, kd, ldab, ldb
         complex(real64), intent(in) :: ab(ldab, *)
         complex(real64), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine sb64(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, kd, ldab, ldb
         real(real32), intent(in) :: ab(ldab, *)
         real(real32), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine db64(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, kd, ldab, ldb
         real(real64), intent(in) :: ab(ldab, *)
         real(real64), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine cb64(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, kd, ldab, ldb
         complex(real32), intent(in) :: ab(ldab, *)
         complex(real32), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine zb64(uplo, n, kd, ab, ldab, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, kd, ldab, ldb
         complex(real64), intent(in) :: ab(ldab, *)
         complex(real64), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine sp32(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, piv(*), rank, ldb
         real(real32), intent(in) :: a(lda, *)
         real(real32), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine dp32(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, piv(*), rank, ldb
         real(real64), intent(in) :: a(lda, *)
         real(real64), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine cp32(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, piv(*), rank, ldb
         complex(real32), intent(in) :: a(lda, *)
         complex(real32), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine zp32(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, piv(*), rank, ldb
         complex(real64), intent(in) :: a(lda, *)
         complex(real64), intent(inout) :: b(ldb, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine sp64(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, piv(*), rank, ldb
         real(real32), intent(in) :: a(lda, *)
         real(real32), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine dp64(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, piv(*), rank, ldb
         real(real64), intent(in) :: a(lda, *)
         real(real64), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine cp64(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, piv(*), rank, ldb
         complex(real32), intent(in) :: a(lda, *)
         complex(real32), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine zp64(uplo, n, a, lda, piv, rank, b, ldb, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, piv(*), rank, ldb
         complex(real64), intent(in) :: a(lda, *)
         complex(real64), intent(inout) :: b(ldb, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine ss32(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(real32), intent(in) :: a(lda, *), b(ldb, *)
         real(real32) :: c(ldc, *)
         real(real32), intent(inout) :: d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine ds32(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(real64), intent(in) :: a(lda, *), b(ldb, *)
         real(real64) :: c(ldc, *)
         real(real64), intent(inout) :: d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine cs32(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(real32), intent(in) :: a(lda, *), b(ldb, *)
         complex(real32) :: c(ldc, *)
         complex(real32), intent(inout) :: d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine zs32(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(real64), intent(in) :: a(lda, *), b(ldb, *)
         complex(real64) :: c(ldc, *)
         complex(real64), intent(inout) :: d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine ss64(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(real32), intent(in) :: a(lda, *), b(ldb, *)
         real(real32) :: c(ldc, *)
         real(real32), intent(inout) :: d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine ds64(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(real64), intent(in) :: a(lda, *), b(ldb, *)
         real(real64) :: c(ldc, *)
         real(real64), intent(inout) :: d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine cs64(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(real32), intent(in) :: a(lda, *), b(ldb, *)
         complex(real32) :: c(ldc, *)
         complex(real32), intent(inout) :: d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine zs64(uplo, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(real64), intent(in) :: a(lda, *), b(ldb, *)
         complex(real64) :: c(ldc, *)
         complex(real64), intent(inout) :: d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine st32(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int32), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(real32), intent(in) :: a(lda, *), b(ldb, *)
         real(real32) :: c(ldc, *)
         real(real32), intent(inout) :: d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine dt32(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int32), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(real64), intent(in) :: a(lda, *), b(ldb, *)
         real(real64) :: c(ldc, *)
         real(real64), intent(inout) :: d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine ct32(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int32), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(real32), intent(in) :: a(lda, *), b(ldb, *)
         complex(real32) :: c(ldc, *)
         complex(real32), intent(inout) :: d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine zt32(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int32), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(real64), intent(in) :: a(lda, *), b(ldb, *)
         complex(real64) :: c(ldc, *)
         complex(real64), intent(inout) :: d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine st64(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int64), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(real32), intent(in) :: a(lda, *), b(ldb, *)
         real(real32) :: c(ldc, *)
         real(real32), intent(inout) :: d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine dt64(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int64), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         real(real64), intent(in) :: a(lda, *), b(ldb, *)
         real(real64) :: c(ldc, *)
         real(real64), intent(inout) :: d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine ct64(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int64), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(real32), intent(in) :: a(lda, *), b(ldb, *)
         complex(real32) :: c(ldc, *)
         complex(real32), intent(inout) :: d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine zt64(uplo, trans, diag, n, nrhs, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo, trans, diag
         integer(int64), intent(in) :: n, nrhs, lda, ldb, ldc, ldd
         complex(real64), intent(in) :: a(lda, *), b(ldb, *)
         complex(real64) :: c(ldc, *)
         complex(real64), intent(inout) :: d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine si32(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb, ldc, ldd
         real(real32), intent(in) :: a(lda, *), b(ldb, *)
         real(real32) :: c(ldc, *)
         real(real32), intent(inout) :: d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine di32(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb, ldc, ldd
         real(real64), intent(in) :: a(lda, *), b(ldb, *)
         real(real64) :: c(ldc, *)
         real(real64), intent(inout) :: d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine ci32(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb, ldc, ldd
         complex(real32), intent(in) :: a(lda, *), b(ldb, *)
         complex(real32) :: c(ldc, *)
         complex(real32), intent(inout) :: d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine zi32(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, lda, ldb, ldc, ldd
         complex(real64), intent(in) :: a(lda, *), b(ldb, *)
         complex(real64) :: c(ldc, *)
         complex(real64), intent(inout) :: d(ldd, *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine si64(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb, ldc, ldd
         real(real32), intent(in) :: a(lda, *), b(ldb, *)
         real(real32) :: c(ldc, *)
         real(real32), intent(inout) :: d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine di64(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb, ldc, ldd
         real(real64), intent(in) :: a(lda, *), b(ldb, *)
         real(real64) :: c(ldc, *)
         real(real64), intent(inout) :: d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine ci64(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb, ldc, ldd
         complex(real32), intent(in) :: a(lda, *), b(ldb, *)
         complex(real32) :: c(ldc, *)
         complex(real32), intent(inout) :: d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
      subroutine zi64(uplo, n, a, lda, b, ldb, c, ldc, d, ldd, info)
         import
         character, intent(in) :: uplo
         integer(int64), intent(in) :: n, lda, ldb, ldc, ldd
         complex(real64), intent(in) :: a(lda, *), b(ldb, *)
         complex(real64) :: c(ldc, *)
         complex(real64), intent(inout) :: d(ldd, *)
         integer(int64), intent(out) :: info
      end subroutine
   end interface

   procedure(s32) :: spotrf_fwd, spotrf_rev
   procedure(d32) :: dpotrf_fwd, dpotrf_rev, dpofrt, dpo2ft
   procedure(c32) :: cpotrf_fwd, cpotrf_rev
   procedure(z32) :: zpotrf_fwd, zpotrf_rev
   procedure(s64) :: spotrf_fwd_64, spotrf_rev_64
   procedure(d64) :: dpotrf_fwd_64, dpotrf_rev_64, dpofrt_64, dpo2ft_64
   procedure(c64) :: cpotrf_fwd_64, cpotrf_rev_64
   procedure(z64) :: zpotrf_fwd_64, zpotrf_rev_64
   procedure(sb32) :: spbtrf_fwd, spbtrf_rev
   procedure(db32) :: dpbtrf_fwd, dpbtrf_rev
   procedure(cb32) :: cpbtrf_fwd, cpbtrf_rev
   procedure(zb32) :: zpbtrf_fwd, zpbtrf_rev
   procedure(sb64) :: spbtrf_fwd_64, spbtrf_rev_64
   procedure(db64) :: dpbtrf_fwd_64, dpbtrf_rev_64
   procedure(cb64) :: cpbtrf_fwd_64, cpbtrf_rev_64
   procedure(zb64) :: zpbtrf_fwd_64, zpbtrf_rev_64
   procedure(sp32) :: spstrf_fwd, spstrf_rev
   procedure(dp32) :: dpstrf_fwd, dpstrf_rev
   procedure(cp32) :: cpstrf_fwd, cpstrf_rev
   procedure(zp32) :: zpstrf_fwd, zpstrf_rev
   procedure(sp64) :: spstrf_fwd_64, spstrf_rev_64
   procedure(dp64) :: dpstrf_fwd_64, dpstrf_rev_64
   procedure(cp64) :: cpstrf_fwd_64, cpstrf_rev_64
   procedure(zp64) :: zpstrf_fwd_64, zpstrf_rev_64
   procedure(ss32) :: spotrs_fwd, spotrs_rev
   procedure(ds32) :: dpotrs_fwd, dpotrs_rev
   procedure(cs32) :: cpotrs_fwd, cpotrs_rev
   procedure(zs32) :: zpotrs_fwd, zpotrs_rev
   procedure(ss64) :: spotrs_fwd_64, spotrs_rev_64
   procedure(ds64) :: dpotrs_fwd_64, dpotrs_rev_64
   procedure(cs64) :: cpotrs_fwd_64, cpotrs_rev_64
   procedure(zs64) :: zpotrs_fwd_64, zpotrs_rev_64
   procedure(st32) :: strtrs_fwd, strtrs_rev
   procedure(dt32) :: dtrtrs_fwd, dtrtrs_rev
   procedure(ct32) :: ctrtrs_fwd, ctrtrs_rev
   procedure(zt32) :: ztrtrs_fwd, ztrtrs_rev
   procedure(st64) :: strtrs_fwd_64, strtrs_rev_64
   procedure(dt64) :: dtrtrs_fwd_64, dtrtrs_rev_64
   procedure(ct64) :: ctrtrs_fwd_64, ctrtrs_rev_64
   procedure(zt64) :: ztrtrs_fwd_64, ztrtrs_rev_64
   procedure(si32) :: spotri_fwd, spotri_rev
   procedure(di32) :: dpotri_fwd, dpotri_rev
   procedure(ci32) :: cpotri_fwd, cpotri_rev
   procedure(zi32) :: zpotri_fwd, zpotri_rev
   procedure(si64) :: spotri_fwd_64, spotri_rev_64
   procedure(di64) :: dpotri_fwd_64, dpotri_rev_64
   procedure(ci64) :: cpotri_fwd_64, cpotri_rev_64
   procedure(zi64) :: zpotri_fwd_64, zpotri_rev_64

   interface potrf_fwd
      procedure :: spotrf_fwd, dpotrf_fwd, cpotrf_fwd, zpotrf_fwd
      procedure :: spotrf_fwd_64, dpotrf_fwd_64, cpotrf_fwd_64, zpotrf_fwd_64
   end interface

   interface potrf_rev
      procedure :: spotrf_rev, dpotrf_rev, cpotrf_rev, zpotrf_rev
      procedure :: spotrf_rev_64, dpotrf_rev_64, cpotrf_rev_64, zpotrf_rev_64
   end interface

   interface pbtrf_fwd
      procedure :: spbtrf_fwd, dpbtrf_fwd, cpbtrf_fwd, zpbtrf_fwd
      procedure :: spbtrf_fwd_64, dpbtrf_fwd_64, cpbtrf_fwd_64, zpbtrf_fwd_64
   end interface

   interface pbtrf_rev
      procedure :: spbtrf_rev, dpbtrf_rev, cpbtrf_rev, zpbtrf_rev
      procedure :: spbtrf_rev_64, dpbtrf_rev_64, cpbtrf_rev_64, zpbtrf_rev_64
   end interface

   interface pstrf_fwd
      procedure :: spstrf_fwd, dpstrf_fwd, cpstrf_fwd, zpstrf_fwd
      procedure :: spstrf_fwd_64, dpstrf_fwd_64, cpstrf_fwd_64, zpstrf_fwd_64
   end interface

   interface pstrf_rev
      procedure :: spstrf_rev, dpstrf_rev, cpstrf_rev, zpstrf_rev
      procedure :: spstrf_rev_64, dpstrf_rev_64, cpstrf_rev_64, zpstrf_rev_64
   end interface

   interface potrs_fwd
      procedure :: spotrs_fwd, dpotrs_fwd, cpotrs_fwd, zpotrs_fwd
      procedure :: spotrs_fwd_64, dpotrs_fwd_64, cpotrs_fwd_64, zpotrs_fwd_64
   end interface

   interface potrs_rev
      procedure :: spotrs_rev, dpotrs_rev, cpotrs_rev, zpotrs_rev
      procedure :: spotrs_rev_64, dpotrs_rev_64, cpotrs_rev_64, zpotrs_rev_64
   end interface

   interface trtrs_fwd
      procedure :: strtrs_fwd, dtrtrs_fwd, ctrtrs_fwd, ztrtrs_fwd
      procedure :: strtrs_fwd_64, dtrtrs_fwd_64, ctrtrs_fwd_64, ztrtrs_fwd_64
   end interface

   interface trtrs_rev
      procedure :: strtrs_rev, dtrtrs_rev, ctrtrs_rev, ztrtrs_rev
      procedure :: strtrs_rev_64, dtrtrs_rev_64, ctrtrs_rev_64, ztrtrs_rev_64
   end interface

   interface potri_fwd
      procedure :: spotri_fwd, dpotri_fwd, cpotri_fwd, zpotri_fwd
      procedure :: spotri_fwd_64, dpotri_fwd_64, cpotri_fwd_64, zpotri_fwd_64
   end interface

   interface potri_rev
      procedure :: spotri_rev, dpotri_rev, cpotri_rev, zpotri_rev
      procedure :: spotri_rev_64, dpotri_rev_64, cpotri_rev_64, zpotri_rev_64
   end interface
end module
