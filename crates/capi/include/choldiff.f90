! choldiff: derivatives of the Cholesky decomposition, for Fortran.
!
! The routines need no interface, and can be called as LAPACK's are. This module adds
! argument checking, and the generic names POTRF_FWD, POTRF_REV, PBTRF_FWD and PBTRF_REV,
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
module choldiff
   use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
   implicit none
   private :: int32, int64, real32, real64
   private :: s32, d32, c32, z32, s64, d64, c64, z64
   private :: sb32, db32, cb32, zb32, sb64, db64, cb64, zb64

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
end module
