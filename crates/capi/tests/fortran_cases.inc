! The cases for one type, through the generic names. The includer defines the five macros.
subroutine CASES()
   use, intrinsic :: iso_fortran_env, only: int64, real64
   use checks
   use choldiff
   implicit none
   integer, parameter :: sizes(*) = [0, 1, 2, 3, 5, 10, 50, 530]
   integer, parameter :: bands(2, 6) = reshape([0, 2, 7, 0, 9, 1, 5, 8, 40, 9, 90, 70], [2, 6])
   ! What the other triangle and the padding hold. A sweep that read it would fail its residual.
   complex(real64), parameter :: rogue = (-1d10, 0d0)
   integer :: k

   do k = 1, size(sizes) - merge(1, 0, command_argument_count() > 1)
      call residuals('Lower', sizes(k), mod(k, 2) == 0)
      call residuals('u', sizes(k), mod(k, 2) == 1)
   end do
   call error_exits()
   do k = 1, size(bands, 2)
      call banded('L', bands(1, k), bands(2, k), mod(k, 2) == 0)
      call banded('U', bands(1, k), bands(2, k), mod(k, 2) == 1)
   end do
   call banded_error_exits()
   do k = 1, 4
      call pivoted('LU'(mod(k, 2) + 1:mod(k, 2) + 1), 12*k, 12*k - 5*(k - 1), k > 2)
      call rules('LU'(mod(k, 2) + 1:mod(k, 2) + 1), 5*k, k - 1, k > 2)
   end do
   call variants_error_exits()
contains
#include "fortran_banded.inc"
#include "fortran_variants.inc"

   subroutine residuals(uplo, n, wide_integers)
      character(*), intent(in) :: uplo
      integer, intent(in) :: n
      logical, intent(in) :: wide_integers
      SCALAR, allocatable :: a(:, :), a_dot(:, :), a_bar(:, :)
      complex(real64), allocatable :: l(:, :), input(:, :), x(:, :), product(:, :)
      real(real64) :: unit
      integer :: info(2), i
      integer(int64) :: n64, info64(2)

      allocate (l(n, n), input(n, n), x(n, n), product(n, n))
      l = random_lower(n)/max(1, n)
      do i = 1, n
         l(i, i) = l(i, i) + 2
      end do
      input = random_lower(n)
      call store(uplo, l, n + 2, a)
      call store(uplo, input, n + 3, a_dot)
      call store(uplo, input, n + 3, a_bar)
      l = loaded(uplo, a)
      input = loaded(uplo, a_dot)
      if (wide_integers) then
         n64 = n
         call potrf_fwd(uplo, n64, a, n64 + 2, a_dot, n64 + 3, info64(1))
         call potrf_rev(uplo, n64, a, n64 + 2, a_bar, n64 + 3, info64(2))
         info = int(info64)
      else
         call potrf_fwd(uplo, n, a, n + 2, a_dot, n + 3, info(1))
         call potrf_rev(uplo, n, a, n + 2, a_bar, n + 3, info(2))
      end if
      call check(all(info == 0), LETTER//' INFO', n)
      if (n == 0) return

      unit = n*epsilon(abs(a(1, 1)))/2*norm1(l)
      x = adjoint(loaded(uplo, a_dot))
      product = matmul(l, x)
      call check(norm1(lower(product + adjoint(product) - input))/(unit*norm1(x)) < 30, &
                 LETTER//'POTRF_FWD '//uplo, n)
      x = loaded(uplo, a_bar)
      x = x + adjoint(x)
      call check(norm1(lower(matmul(x, l) - input))/(unit*norm1(x)) < 30, LETTER//'POTRF_REV '//uplo, n)
   end subroutine

   subroutine error_exits()
      SCALAR :: a(2, 2), b(2, 2)
      integer :: info
      a = 1
      b = 3
      call potrf_fwd('/', 2, a, 2, b, 2, info)
      call check_exit(LETTER//'POTRF_FWD', 1, info)
      call potrf_fwd('U', 2, a, 1, b, 2, info)
      call check_exit(LETTER//'POTRF_FWD', 4, info)
      call potrf_rev('U', -1, a, 2, b, 2, info)
      call check_exit(LETTER//'POTRF_REV', 2, info)
      call potrf_rev('L', 2, a, 2, b, 1, info)
      call check_exit(LETTER//'POTRF_REV', 6, info)
      a(2, 2) = -1
      call potrf_rev('L', 2, a, 2, b, 2, info)
      call check(info == 2 .and. reported_position == 0, LETTER//' bad diagonal', info)
      call check(all(abs(b - 3) <= 0), LETTER//' nothing written', 2)
   end subroutine

   ! Upper storage holds U = L**H.
   subroutine store(uplo, x, ld, a)
      character, intent(in) :: uplo
      complex(real64), intent(in) :: x(:, :)
      integer, intent(in) :: ld
      SCALAR, allocatable, intent(out) :: a(:, :)
      integer :: j, n
      n = size(x, 1)
      allocate (a(ld, n))
      a = FROM(rogue)
      do j = 1, n
         if (uplo == 'L') a(j:n, j) = FROM(x(j:n, j))
         if (uplo /= 'L') a(j, j:n) = FROM(conjg(x(j:n, j)))
      end do
   end subroutine

   ! The lower matrix that was stored. Everything else must still be rogue.
   function loaded(uplo, a) result(x)
      character, intent(in) :: uplo
      SCALAR, intent(in) :: a(:, :)
      complex(real64) :: x(size(a, 2), size(a, 2))
      integer :: j, n
      n = size(a, 2)
      call check(count(abs(a - FROM(rogue)) > 0) == n*(n + 1)/2, LETTER//' other triangle', n)
      x = a(1:n, 1:n)
      if (uplo /= 'L') x = adjoint(x)
      do j = 2, n
         x(1:j - 1, j) = 0
      end do
   end function

   function random_lower(n) result(x)
      integer, intent(in) :: n
      complex(real64) :: x(n, n)
      real(real64), allocatable :: parts(:, :, :)
      allocate (parts(n, n, 2))
      call random_init(repeatable=.true., image_distinct=.false.)
      call random_number(parts)
      x = lower(cmplx(parts(:, :, 1) - 0.5, parts(:, :, 2) - 0.5, real64))
   end function

   ! The lower triangle, with a real diagonal.
   function lower(x)
      complex(real64), intent(in) :: x(:, :)
      complex(real64) :: lower(size(x, 1), size(x, 2))
      integer :: j
      lower = x
      do j = 1, size(x, 2)
         lower(1:j - 1, j) = 0
         lower(j, j) = real(x(j, j))
      end do
   end function

   function adjoint(x)
      complex(real64), intent(in) :: x(:, :)
      complex(real64) :: adjoint(size(x, 2), size(x, 1))
      adjoint = conjg(transpose(x))
   end function

   ! MAXVAL passes over NaN, so the sum carries it.
   real(real64) function norm1(x)
      complex(real64), intent(in) :: x(:, :)
      norm1 = maxval(sum(abs(x), dim=1)) + 0*abs(sum(x))
   end function
end subroutine

#undef CASES
#undef LETTER
#undef SCALAR
#undef FROM
#undef LAPACK
