! The gradient of log det Sigma, which is the inverse of Sigma: one more call after DPOTRF.
!
!    gfortran log_det.f90 $(pkg-config --libs choldiff) -llapack
program log_det
   implicit none
   integer, parameter :: n = 2
   double precision :: a(n, n), abar(n, n)
   integer :: i, info

   a = reshape([4, 1, 1, 3], [n, n])
   call dpotrf('L', n, a, n, info)
   if (info /= 0) error stop 'Sigma is not positive definite'

   ! log det Sigma = 2 sum(log L(i,i))
   abar = 0
   do i = 1, n
      abar(i, i) = 2/a(i, i)
   end do
   call dpotrf_rev('L', n, a, n, abar, n, info)
   if (info /= 0) error stop 'DPOTRF_REV failed'

   ! ABAR holds the gradient for the lower triangle. This is the one for the full matrix.
   print '(f9.6, 1x, f9.6)', (abar + transpose(abar))/2
end program
