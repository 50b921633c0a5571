! The gradient of a Gaussian log-likelihood. Each LAPACK call is undone by its rule, last first.
!
!    gfortran likelihood.f90 $(pkg-config --libs choldiff) -llapack
program likelihood
   implicit none
   integer, parameter :: n = 3
   double precision :: sigma(n, n), y(n, 1), sigma_bar(n, n), y_bar(n, 1), unused(n, n), unused_y(n, 1)
   double precision :: f, ahead, behind
   double precision, parameter :: h = 1d-6
   integer :: i

   sigma = reshape([4, 2, 1, 2, 5, 2, 1, 2, 6], [n, n])
   y = reshape([1, -2, 3], [n, 1])
   call evaluate(sigma, y, f, sigma_bar, y_bar)
   print '(a, f10.6)', 'log-likelihood', f
   print '(a)', 'its gradient for the lower triangle of Sigma, and for y'
   print '(3f10.6, 4x, f10.6)', (sigma_bar(i, :), y_bar(i, 1), i = 1, n)

   ! One entry, against a central difference.
   sigma(3, 1) = 1 + h
   call evaluate(sigma, y, ahead, unused, unused_y)
   sigma(3, 1) = 1 - h
   call evaluate(sigma, y, behind, unused, unused_y)
   if (.not. abs((ahead - behind)/(2*h) - sigma_bar(3, 1)) < 1d-8) error stop 'the gradient is wrong'
contains
   subroutine evaluate(sigma, y, f, abar, zbar)
      double precision, intent(in) :: sigma(n, n), y(n, 1)
      double precision, intent(out) :: f, abar(n, n), zbar(n, 1)
      double precision :: a(n, n), z(n, 1)
      integer :: i, info

      a = sigma
      z = y
      call dpotrf('L', n, a, n, info)
      if (info /= 0) error stop 'Sigma is not positive definite'
      call dtrtrs('L', 'N', 'N', n, 1, a, n, z, n, info)
      f = -sum(z**2)/2 - sum([(log(a(i, i)), i = 1, n)]) - n*log(2*acos(-1d0))/2

      ! The derivatives of that line.
      zbar = -z
      abar = 0
      do i = 1, n
         abar(i, i) = -1/a(i, i)
      end do
      call dtrtrs_rev('L', 'N', 'N', n, 1, a, n, z, n, zbar, n, abar, n, info)
      if (info /= 0) error stop 'DTRTRS_REV failed'
      call dpotrf_rev('L', n, a, n, abar, n, info)
      if (info /= 0) error stop 'DPOTRF_REV failed'
   end subroutine
end program
