! choldiff on ScaLAPACK, for Fortran. choldiff_scalapack.h documents every argument.
!
! The routines need no interface. This module adds argument checking, and the generic names
! PPOTRF_FWD and PPOTRF_REV, which take the local arrays with rank 2. Compile it with your program.
!
!    CALL PxPOTRF_FWD(UPLO, N, A, IA, JA, DESCA, B, IB, JB, DESCB, INFO)      x is S, D, C or Z
!    CALL PxPOTRF_REV(UPLO, N, A, IA, JA, DESCA, B, IB, JB, DESCB, INFO)
module choldiff_scalapack
   use, intrinsic :: iso_fortran_env, only: int32, real32, real64
   implicit none
   private :: int32, real32, real64, s, d, c, z

   abstract interface
      subroutine s(uplo, n, a, ia, ja, desca, b, ib, jb, descb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, ia, ja, desca(9), ib, jb, descb(9)
         real(real32), intent(in) :: a(desca(9), *)
         real(real32), intent(inout) :: b(descb(9), *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine d(uplo, n, a, ia, ja, desca, b, ib, jb, descb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, ia, ja, desca(9), ib, jb, descb(9)
         real(real64), intent(in) :: a(desca(9), *)
         real(real64), intent(inout) :: b(descb(9), *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine c(uplo, n, a, ia, ja, desca, b, ib, jb, descb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, ia, ja, desca(9), ib, jb, descb(9)
         complex(real32), intent(in) :: a(desca(9), *)
         complex(real32), intent(inout) :: b(descb(9), *)
         integer(int32), intent(out) :: info
      end subroutine
      subroutine z(uplo, n, a, ia, ja, desca, b, ib, jb, descb, info)
         import
         character, intent(in) :: uplo
         integer(int32), intent(in) :: n, ia, ja, desca(9), ib, jb, descb(9)
         complex(real64), intent(in) :: a(desca(9), *)
         complex(real64), intent(inout) :: b(descb(9), *)
         integer(int32), intent(out) :: info
      end subroutine
   end interface

   procedure(s) :: pspotrf_fwd, pspotrf_rev
   procedure(d) :: pdpotrf_fwd, pdpotrf_rev
   procedure(c) :: pcpotrf_fwd, pcpotrf_rev
   procedure(z) :: pzpotrf_fwd, pzpotrf_rev

   interface ppotrf_fwd
      procedure :: pspotrf_fwd, pdpotrf_fwd, pcpotrf_fwd, pzpotrf_fwd
   end interface

   interface ppotrf_rev
      procedure :: pspotrf_rev, pdpotrf_rev, pcpotrf_rev, pzpotrf_rev
   end interface
end module
