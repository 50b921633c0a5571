! A Fortran caller on a 2 x 2 grid. With f = log det Sigma, the reverse sweep gives the
! inverse that PDPOTRI does, and the forward sweep of Sigma itself gives half the factor.
program fortran_test
   use, intrinsic :: iso_fortran_env, only: real64
   use choldiff_scalapack
   implicit none
   integer, parameter :: n = 45, nb = 4
   integer, external :: numroc, indxl2g
   integer :: context, p, q, row, column, m_local, n_local, desc(9), info, i, j, k
   integer, allocatable :: gap(:, :)
   real(real64), allocatable :: a(:, :), a_dot(:, :), a_bar(:, :)
   logical, allocatable :: used(:, :)
   character :: uplo

   call blacs_get(-1, 0, context)
   call blacs_gridinit(context, 'Row', 2, 2)
   call blacs_gridinfo(context, p, q, row, column)
   m_local = numroc(n, nb, row, 1, p)
   n_local = numroc(n, nb, column, 0, q)
   call descinit(desc, n, n, nb, nb, 1, 0, context, m_local, info)
   allocate (gap(m_local, n_local), used(m_local, n_local))
   allocate (a(m_local, n_local), a_dot(m_local, n_local), a_bar(m_local, n_local))
   do j = 1, n_local
      do i = 1, m_local
         gap(i, j) = indxl2g(i, nb, row, 1, p) - indxl2g(j, nb, column, 0, q)
      end do
   end do

   do k = 1, 2
      uplo = merge('L', 'U', k == 1)
      used(:, :) = merge(gap, -gap, k == 1) >= 0
      a(:, :) = 1/(1.0_real64 + abs(gap))
      a_dot(:, :) = a
      call pdpotrf(uplo, n, a, 1, 1, desc, info)
      call ppotrf_fwd(uplo, n, a, 1, 1, desc, a_dot, 1, 1, desc, info)
      if (info /= 0 .or. .not. all(abs(a_dot - merge(a/2, a, used)) < 1e-14_real64)) error stop 1

      a_bar(:, :) = 0
      call ppologdet_rev(n, 1.0_real64, a, 1, 1, desc, a_bar, 1, 1, desc, info)
      call pdpotrf_rev(uplo, n, a, 1, 1, desc, a_bar, 1, 1, desc, info)
      if (info /= 0) error stop 2
      call pdpotri(uplo, n, a, 1, 1, desc, info)
      if (.not. all(abs(a_bar - merge(a*merge(1, 2, gap == 0), 0*a, used)) < 1e-13_real64)) error stop 3
   end do

   ! ScaLAPACK's own PXERBLA prints a line and returns.
   call pdpotrf_rev('L', n - 1, a, 1, 1, desc, a_bar, 2, 1, desc, info)
   if (info /= -8) error stop 4
   if (row == 0 .and. column == 0) print '(a)', 'Fortran: 5 passed, 0 failed'
   call blacs_exit(0)
   deallocate (gap, used, a, a_dot, a_bar)
end program
