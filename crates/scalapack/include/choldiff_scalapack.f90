! choldiff on ScaLAPACK: derivatives of PxPOTRF and of what follows it, on the same block-cyclic data.
!
!    PxPOTRF_FWD(UPLO, N, A.., B.., INFO)                x is S, D, C or Z
!    PxPOTRF_REV(UPLO, N, A.., B.., INFO)
!    PxPOTRS_FWD(UPLO, N, NRHS, A.., ADOT.., X.., BDOT.., INFO)
!    PxPOTRS_REV(UPLO, N, NRHS, A.., X.., XBAR.., ABAR.., INFO)
!    PxTRTRS_FWD(UPLO, TRANS, DIAG, N, NRHS, A.., ADOT.., X.., BDOT.., INFO)
!    PxTRTRS_REV(UPLO, TRANS, DIAG, N, NRHS, A.., X.., XBAR.., ABAR.., INFO)
!    PxPOLOGDET(N, A.., LOGDET, INFO)
!    PxPOLOGDET_FWD(N, A.., ADOT.., LOGDETDOT, INFO)
!    PxPOLOGDET_REV(N, WEIGHT, A.., ABAR.., INFO)
!
! A.. stands for A, IA, JA, DESCA: the local array, the first row and column of the sub-matrix, from 1,
! and the descriptor. An array may be null on a process that holds none of its sub-matrix. All share
! one context, and every process of its grid must call. No output may overlap another sub-matrix.
!
! A triangle is N by N, starts at the corner of a block, and has the square blocks of A. Its descriptor's
! shape and source process are its own. The other triangle is not referenced, and the imaginary part of
! the diagonal is ignored on entry and zero on exit. X, BDOT and XBAR are N by NRHS, and may lie anyhow.
!
! UPLO   [global in]     'L' or 'U', in either case.
! TRANS  [global in]     'N' or 'C', as was given to PxTRTRS. A real type has 'T' too.
! DIAG   [global in]     'N'.
! A      [local in]      The factor from PxPOTRF.
! B      [local in,out]  Forward: on entry, the triangle of a perturbation of Sigma, and on exit that of
!                        the factor. Reverse: on entry, the derivatives of a real function f with respect
!                        to the factor, and on exit those with respect to the stored triangle of Sigma.
! ADOT   [local in]      The perturbation of the factor, from PxPOTRF_FWD.
! X      [local in]      The solution.
! BDOT   [local in,out]  On entry, the perturbation of the right-hand side. On exit, that of X.
! XBAR   [local in,out]  On entry, the derivatives of f with respect to X. On exit, those with respect to
!                        the right-hand side.
! ABAR   [local in,out]  Those with respect to the factor, to which the rule adds its part.
! LOGDET, LOGDETDOT [global out]  log det Sigma, and its perturbation. They are real.
! WEIGHT [global in]     The derivative of f with respect to LOGDET.
! INFO   [global out]    Unless it is 0, nothing has been written.
!                        -i: argument i is illegal, or an integer or letter differs between processes.
!                        -(100 i + j): so is entry j of descriptor i. PXERBLA has been called.
!                        k > 0: entry (k,k) of the factor is not finite and positive.
!                        -1010: some process has no memory to work in.
!                        A process outside the grid is told that the context of A is illegal, and
!                        takes no part.
!
! The routines need no interface. This module adds argument checking, and generic names
! such as PPOTRF_REV, which take local arrays of rank 2. Compile it with your program.
!
! This file is generated from crates/capi/interface/functions.toml.
module choldiff_scalapack
   use, intrinsic :: iso_c_binding, only: c_char, c_double, c_float, c_int32_t, c_int64_t, c_intptr_t
   implicit none
   private

   public :: ppotrf_fwd, pspotrf_fwd, pdpotrf_fwd, pcpotrf_fwd, pzpotrf_fwd
   interface ppotrf_fwd
      subroutine pspotrf_fwd(uplo, n, a, ia, ja, desca, b, ib, jb, descb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ia, ja, ib, jb, desca(9), descb(9)
         real(c_float), intent(in) :: a(desca(9), *)
         real(c_float), intent(inout) :: b(descb(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pdpotrf_fwd(uplo, n, a, ia, ja, desca, b, ib, jb, descb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ia, ja, ib, jb, desca(9), descb(9)
         real(c_double), intent(in) :: a(desca(9), *)
         real(c_double), intent(inout) :: b(descb(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pcpotrf_fwd(uplo, n, a, ia, ja, desca, b, ib, jb, descb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ia, ja, ib, jb, desca(9), descb(9)
         complex(c_float), intent(in) :: a(desca(9), *)
         complex(c_float), intent(inout) :: b(descb(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pzpotrf_fwd(uplo, n, a, ia, ja, desca, b, ib, jb, descb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ia, ja, ib, jb, desca(9), descb(9)
         complex(c_double), intent(in) :: a(desca(9), *)
         complex(c_double), intent(inout) :: b(descb(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
   end interface

   public :: ppotrf_rev, pspotrf_rev, pdpotrf_rev, pcpotrf_rev, pzpotrf_rev
   interface ppotrf_rev
      subroutine pspotrf_rev(uplo, n, a, ia, ja, desca, b, ib, jb, descb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ia, ja, ib, jb, desca(9), descb(9)
         real(c_float), intent(in) :: a(desca(9), *)
         real(c_float), intent(inout) :: b(descb(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pdpotrf_rev(uplo, n, a, ia, ja, desca, b, ib, jb, descb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ia, ja, ib, jb, desca(9), descb(9)
         real(c_double), intent(in) :: a(desca(9), *)
         real(c_double), intent(inout) :: b(descb(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pcpotrf_rev(uplo, n, a, ia, ja, desca, b, ib, jb, descb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ia, ja, ib, jb, desca(9), descb(9)
         complex(c_float), intent(in) :: a(desca(9), *)
         complex(c_float), intent(inout) :: b(descb(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pzpotrf_rev(uplo, n, a, ia, ja, desca, b, ib, jb, descb, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, ia, ja, ib, jb, desca(9), descb(9)
         complex(c_double), intent(in) :: a(desca(9), *)
         complex(c_double), intent(inout) :: b(descb(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
   end interface

   public :: ppotrs_fwd, pspotrs_fwd, pdpotrs_fwd, pcpotrs_fwd, pzpotrs_fwd
   interface ppotrs_fwd
      subroutine pspotrs_fwd(uplo, n, nrhs, a, ia, ja, desca, adot, iadot, jadot, descadot, x, ix, &
            jx, descx, bdot, ibdot, jbdot, descbdot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ia, ja, iadot, jadot, ix, jx, ibdot, jbdot, &
            desca(9), descadot(9), descx(9), descbdot(9)
         real(c_float), intent(in) :: a(desca(9), *), adot(descadot(9), *), x(descx(9), *)
         real(c_float), intent(inout) :: bdot(descbdot(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pdpotrs_fwd(uplo, n, nrhs, a, ia, ja, desca, adot, iadot, jadot, descadot, x, ix, &
            jx, descx, bdot, ibdot, jbdot, descbdot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ia, ja, iadot, jadot, ix, jx, ibdot, jbdot, &
            desca(9), descadot(9), descx(9), descbdot(9)
         real(c_double), intent(in) :: a(desca(9), *), adot(descadot(9), *), x(descx(9), *)
         real(c_double), intent(inout) :: bdot(descbdot(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pcpotrs_fwd(uplo, n, nrhs, a, ia, ja, desca, adot, iadot, jadot, descadot, x, ix, &
            jx, descx, bdot, ibdot, jbdot, descbdot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ia, ja, iadot, jadot, ix, jx, ibdot, jbdot, &
            desca(9), descadot(9), descx(9), descbdot(9)
         complex(c_float), intent(in) :: a(desca(9), *), adot(descadot(9), *), x(descx(9), *)
         complex(c_float), intent(inout) :: bdot(descbdot(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pzpotrs_fwd(uplo, n, nrhs, a, ia, ja, desca, adot, iadot, jadot, descadot, x, ix, &
            jx, descx, bdot, ibdot, jbdot, descbdot, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ia, ja, iadot, jadot, ix, jx, ibdot, jbdot, &
            desca(9), descadot(9), descx(9), descbdot(9)
         complex(c_double), intent(in) :: a(desca(9), *), adot(descadot(9), *), x(descx(9), *)
         complex(c_double), intent(inout) :: bdot(descbdot(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
   end interface

   public :: ppotrs_rev, pspotrs_rev, pdpotrs_rev, pcpotrs_rev, pzpotrs_rev
   interface ppotrs_rev
      subroutine pspotrs_rev(uplo, n, nrhs, a, ia, ja, desca, x, ix, jx, descx, xbar, ixbar, &
            jxbar, descxbar, abar, iabar, jabar, descabar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ia, ja, ix, jx, ixbar, jxbar, iabar, jabar, &
            desca(9), descx(9), descxbar(9), descabar(9)
         real(c_float), intent(in) :: a(desca(9), *), x(descx(9), *)
         real(c_float), intent(inout) :: xbar(descxbar(9), *), abar(descabar(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pdpotrs_rev(uplo, n, nrhs, a, ia, ja, desca, x, ix, jx, descx, xbar, ixbar, &
            jxbar, descxbar, abar, iabar, jabar, descabar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ia, ja, ix, jx, ixbar, jxbar, iabar, jabar, &
            desca(9), descx(9), descxbar(9), descabar(9)
         real(c_double), intent(in) :: a(desca(9), *), x(descx(9), *)
         real(c_double), intent(inout) :: xbar(descxbar(9), *), abar(descabar(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pcpotrs_rev(uplo, n, nrhs, a, ia, ja, desca, x, ix, jx, descx, xbar, ixbar, &
            jxbar, descxbar, abar, iabar, jabar, descabar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ia, ja, ix, jx, ixbar, jxbar, iabar, jabar, &
            desca(9), descx(9), descxbar(9), descabar(9)
         complex(c_float), intent(in) :: a(desca(9), *), x(descx(9), *)
         complex(c_float), intent(inout) :: xbar(descxbar(9), *), abar(descabar(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pzpotrs_rev(uplo, n, nrhs, a, ia, ja, desca, x, ix, jx, descx, xbar, ixbar, &
            jxbar, descxbar, abar, iabar, jabar, descabar, info)
         import
         character(kind=c_char), intent(in) :: uplo
         integer(c_int32_t), intent(in) :: n, nrhs, ia, ja, ix, jx, ixbar, jxbar, iabar, jabar, &
            desca(9), descx(9), descxbar(9), descabar(9)
         complex(c_double), intent(in) :: a(desca(9), *), x(descx(9), *)
         complex(c_double), intent(inout) :: xbar(descxbar(9), *), abar(descabar(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
   end interface

   public :: ptrtrs_fwd, pstrtrs_fwd, pdtrtrs_fwd, pctrtrs_fwd, pztrtrs_fwd
   interface ptrtrs_fwd
      subroutine pstrtrs_fwd(uplo, trans, diag, n, nrhs, a, ia, ja, desca, adot, iadot, jadot, &
            descadot, x, ix, jx, descx, bdot, ibdot, jbdot, descbdot, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, ia, ja, iadot, jadot, ix, jx, ibdot, jbdot, &
            desca(9), descadot(9), descx(9), descbdot(9)
         real(c_float), intent(in) :: a(desca(9), *), adot(descadot(9), *), x(descx(9), *)
         real(c_float), intent(inout) :: bdot(descbdot(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pdtrtrs_fwd(uplo, trans, diag, n, nrhs, a, ia, ja, desca, adot, iadot, jadot, &
            descadot, x, ix, jx, descx, bdot, ibdot, jbdot, descbdot, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, ia, ja, iadot, jadot, ix, jx, ibdot, jbdot, &
            desca(9), descadot(9), descx(9), descbdot(9)
         real(c_double), intent(in) :: a(desca(9), *), adot(descadot(9), *), x(descx(9), *)
         real(c_double), intent(inout) :: bdot(descbdot(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pctrtrs_fwd(uplo, trans, diag, n, nrhs, a, ia, ja, desca, adot, iadot, jadot, &
            descadot, x, ix, jx, descx, bdot, ibdot, jbdot, descbdot, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, ia, ja, iadot, jadot, ix, jx, ibdot, jbdot, &
            desca(9), descadot(9), descx(9), descbdot(9)
         complex(c_float), intent(in) :: a(desca(9), *), adot(descadot(9), *), x(descx(9), *)
         complex(c_float), intent(inout) :: bdot(descbdot(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pztrtrs_fwd(uplo, trans, diag, n, nrhs, a, ia, ja, desca, adot, iadot, jadot, &
            descadot, x, ix, jx, descx, bdot, ibdot, jbdot, descbdot, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, ia, ja, iadot, jadot, ix, jx, ibdot, jbdot, &
            desca(9), descadot(9), descx(9), descbdot(9)
         complex(c_double), intent(in) :: a(desca(9), *), adot(descadot(9), *), x(descx(9), *)
         complex(c_double), intent(inout) :: bdot(descbdot(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
   end interface

   public :: ptrtrs_rev, pstrtrs_rev, pdtrtrs_rev, pctrtrs_rev, pztrtrs_rev
   interface ptrtrs_rev
      subroutine pstrtrs_rev(uplo, trans, diag, n, nrhs, a, ia, ja, desca, x, ix, jx, descx, xbar, &
            ixbar, jxbar, descxbar, abar, iabar, jabar, descabar, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, ia, ja, ix, jx, ixbar, jxbar, iabar, jabar, &
            desca(9), descx(9), descxbar(9), descabar(9)
         real(c_float), intent(in) :: a(desca(9), *), x(descx(9), *)
         real(c_float), intent(inout) :: xbar(descxbar(9), *), abar(descabar(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pdtrtrs_rev(uplo, trans, diag, n, nrhs, a, ia, ja, desca, x, ix, jx, descx, xbar, &
            ixbar, jxbar, descxbar, abar, iabar, jabar, descabar, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, ia, ja, ix, jx, ixbar, jxbar, iabar, jabar, &
            desca(9), descx(9), descxbar(9), descabar(9)
         real(c_double), intent(in) :: a(desca(9), *), x(descx(9), *)
         real(c_double), intent(inout) :: xbar(descxbar(9), *), abar(descabar(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pctrtrs_rev(uplo, trans, diag, n, nrhs, a, ia, ja, desca, x, ix, jx, descx, xbar, &
            ixbar, jxbar, descxbar, abar, iabar, jabar, descabar, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, ia, ja, ix, jx, ixbar, jxbar, iabar, jabar, &
            desca(9), descx(9), descxbar(9), descabar(9)
         complex(c_float), intent(in) :: a(desca(9), *), x(descx(9), *)
         complex(c_float), intent(inout) :: xbar(descxbar(9), *), abar(descabar(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pztrtrs_rev(uplo, trans, diag, n, nrhs, a, ia, ja, desca, x, ix, jx, descx, xbar, &
            ixbar, jxbar, descxbar, abar, iabar, jabar, descabar, info)
         import
         character(kind=c_char), intent(in) :: uplo, trans, diag
         integer(c_int32_t), intent(in) :: n, nrhs, ia, ja, ix, jx, ixbar, jxbar, iabar, jabar, &
            desca(9), descx(9), descxbar(9), descabar(9)
         complex(c_double), intent(in) :: a(desca(9), *), x(descx(9), *)
         complex(c_double), intent(inout) :: xbar(descxbar(9), *), abar(descabar(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
   end interface

   public :: ppologdet, pspologdet, pdpologdet, pcpologdet, pzpologdet
   interface ppologdet
      subroutine pspologdet(n, a, ia, ja, desca, logdet, info)
         import
         integer(c_int32_t), intent(in) :: n, ia, ja, desca(9)
         real(c_float), intent(out) :: logdet
         real(c_float), intent(in) :: a(desca(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pdpologdet(n, a, ia, ja, desca, logdet, info)
         import
         integer(c_int32_t), intent(in) :: n, ia, ja, desca(9)
         real(c_double), intent(out) :: logdet
         real(c_double), intent(in) :: a(desca(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pcpologdet(n, a, ia, ja, desca, logdet, info)
         import
         integer(c_int32_t), intent(in) :: n, ia, ja, desca(9)
         real(c_float), intent(out) :: logdet
         complex(c_float), intent(in) :: a(desca(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pzpologdet(n, a, ia, ja, desca, logdet, info)
         import
         integer(c_int32_t), intent(in) :: n, ia, ja, desca(9)
         real(c_double), intent(out) :: logdet
         complex(c_double), intent(in) :: a(desca(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
   end interface

   public :: ppologdet_fwd, pspologdet_fwd, pdpologdet_fwd, pcpologdet_fwd, pzpologdet_fwd
   interface ppologdet_fwd
      subroutine pspologdet_fwd(n, a, ia, ja, desca, adot, iadot, jadot, descadot, logdetdot, &
            info)
         import
         integer(c_int32_t), intent(in) :: n, ia, ja, iadot, jadot, desca(9), descadot(9)
         real(c_float), intent(out) :: logdetdot
         real(c_float), intent(in) :: a(desca(9), *), adot(descadot(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pdpologdet_fwd(n, a, ia, ja, desca, adot, iadot, jadot, descadot, logdetdot, &
            info)
         import
         integer(c_int32_t), intent(in) :: n, ia, ja, iadot, jadot, desca(9), descadot(9)
         real(c_double), intent(out) :: logdetdot
         real(c_double), intent(in) :: a(desca(9), *), adot(descadot(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pcpologdet_fwd(n, a, ia, ja, desca, adot, iadot, jadot, descadot, logdetdot, &
            info)
         import
         integer(c_int32_t), intent(in) :: n, ia, ja, iadot, jadot, desca(9), descadot(9)
         real(c_float), intent(out) :: logdetdot
         complex(c_float), intent(in) :: a(desca(9), *), adot(descadot(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pzpologdet_fwd(n, a, ia, ja, desca, adot, iadot, jadot, descadot, logdetdot, &
            info)
         import
         integer(c_int32_t), intent(in) :: n, ia, ja, iadot, jadot, desca(9), descadot(9)
         real(c_double), intent(out) :: logdetdot
         complex(c_double), intent(in) :: a(desca(9), *), adot(descadot(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
   end interface

   public :: ppologdet_rev, pspologdet_rev, pdpologdet_rev, pcpologdet_rev, pzpologdet_rev
   interface ppologdet_rev
      subroutine pspologdet_rev(n, weight, a, ia, ja, desca, abar, iabar, jabar, descabar, info)
         import
         integer(c_int32_t), intent(in) :: n, ia, ja, iabar, jabar, desca(9), descabar(9)
         real(c_float), intent(in) :: weight, a(desca(9), *)
         real(c_float), intent(inout) :: abar(descabar(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pdpologdet_rev(n, weight, a, ia, ja, desca, abar, iabar, jabar, descabar, info)
         import
         integer(c_int32_t), intent(in) :: n, ia, ja, iabar, jabar, desca(9), descabar(9)
         real(c_double), intent(in) :: weight, a(desca(9), *)
         real(c_double), intent(inout) :: abar(descabar(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pcpologdet_rev(n, weight, a, ia, ja, desca, abar, iabar, jabar, descabar, info)
         import
         integer(c_int32_t), intent(in) :: n, ia, ja, iabar, jabar, desca(9), descabar(9)
         real(c_float), intent(in) :: weight
         complex(c_float), intent(in) :: a(desca(9), *)
         complex(c_float), intent(inout) :: abar(descabar(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
      subroutine pzpologdet_rev(n, weight, a, ia, ja, desca, abar, iabar, jabar, descabar, info)
         import
         integer(c_int32_t), intent(in) :: n, ia, ja, iabar, jabar, desca(9), descabar(9)
         real(c_double), intent(in) :: weight
         complex(c_double), intent(in) :: a(desca(9), *)
         complex(c_double), intent(inout) :: abar(descabar(9), *)
         integer(c_int32_t), intent(out) :: info
      end subroutine
   end interface
end module
