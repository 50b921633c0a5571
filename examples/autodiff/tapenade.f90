! The derivatives of DPOTRF, under the names and with the arguments that Tapenade is expected to call.
! Tapenade itself has not been run on them: the program below calls them as its output would.
!
!    gfortran tapenade.f90 $(pkg-config --libs choldiff) -llapack

! Tangent mode: it factors A, and turns AD into the tangent of the factor.
subroutine dpotrf_d(uplo, n, a, ad, lda, info)
   implicit none
   character, intent(in) :: uplo
   integer, intent(in) :: n, lda
   double precision, intent(inout) :: a(lda, *), ad(lda, *)
   integer, intent(out) :: info

   call dpotrf(uplo, n, a, lda, info)
   if (info == 0) call dpotrf_fwd(uplo, n, a, lda, ad, lda, info)
end subroutine

! Adjoint mode: A has been restored to what DPOTRF was given, so a copy of it is factored again.
subroutine dpotrf_b(uplo, n, a, ab, lda, info)
   implicit none
   character, intent(in) :: uplo
   integer, intent(in) :: n, lda
   double precision, intent(in) :: a(lda, *)
   double precision, intent(inout) :: ab(lda, *)
   integer, intent(out) :: info
   double precision, allocatable :: l(:, :)

   allocate (l(n, n), source=a(:n, :n))
   call dpotrf(uplo, n, l, max(1, n), info)
   if (info == 0) call dpotrf_rev(uplo, n, l, max(1, n), ab, lda, info)
   ! Generated code does not look at INFO, and would go on with a wrong gradient.
   if (info /= 0) error stop 'DPOTRF_B: the matrix is not positive definite'
end subroutine

! f is the sum of the logarithms of the factor's diagonal. Its gradient is half that of log det A.
program tapenade
   implicit none
   double precision, parameter :: sigma(2, 2) = reshape([4, 2, 2, 2], [2, 2])
   double precision :: a(2, 2), ad(2, 2), ab(2, 2), fd
   integer :: info

   a = sigma
   ad = reshape([0, 1, 0, 0], [2, 2])
   call dpotrf_d('L', 2, a, ad, 2, info)
   fd = ad(1, 1)/a(1, 1) + ad(2, 2)/a(2, 2)

   ab = reshape([1/a(1, 1), 0d0, 0d0, 1/a(2, 2)], [2, 2])
   a = sigma
   call dpotrf_b('L', 2, a, ab, 2, info)
   print '(a, f6.2, a, 3f6.2)', 'tangent', fd, ', gradient', ab(:, 1), ab(2, 2)
   if (.not. all(abs([fd, ab] - [-0.5, 0.25, -0.5, 0., 0.5]) < 1d-14)) error stop 'a derivative is wrong'
end program
