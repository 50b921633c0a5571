! The banded cases for one type, against the dense routines. It is part of fortran_cases.inc.
subroutine banded(uplo, n, kd, wide_integers)
   character, intent(in) :: uplo
   integer, intent(in) :: n, kd
   logical, intent(in) :: wide_integers
   SCALAR, allocatable :: a(:, :), b(:, :), ab(:, :), bb(:, :), expected(:, :)
   complex(real64) :: l(n, n), input(n, n)
   integer :: info, j, mode
   integer(int64) :: n64, kd64, info64

   input = random_lower(n)
   do j = 1, n
      input(j + kd + 1:, j) = 0
   end do
   l = input/(kd + 1)
   do j = 1, n
      l(j, j) = l(j, j) + 2
   end do
   n64 = n
   kd64 = kd
   call store(uplo, l, n + 1, a)
   call store_band(uplo, a, kd, kd + 1, ab)
   do mode = 1, 2
      call store(uplo, input, n + 1, b)
      call store_band(uplo, b, kd, kd + 3, bb)
      if (mode == 1) call potrf_fwd(uplo, n, a, n + 1, b, n + 1, info)
      if (mode == 2) call potrf_rev(uplo, n, a, n + 1, b, n + 1, info)
      call store_band(uplo, b, kd, kd + 3, expected)
      info = 9
      if (wide_integers) then
         if (mode == 1) call pbtrf_fwd(uplo, n64, kd64, ab, kd64 + 1, bb, kd64 + 3, info64)
         if (mode == 2) call pbtrf_rev(uplo, n64, kd64, ab, kd64 + 1, bb, kd64 + 3, info64)
         info = int(info64)
      else
         if (mode == 1) call pbtrf_fwd(uplo, n, kd, ab, kd + 1, bb, kd + 3, info)
         if (mode == 2) call pbtrf_rev(uplo, n, kd, ab, kd + 1, bb, kd + 3, info)
      end if
      call check(info == 0 .and. all(abs(bb - expected) <= 30*n*epsilon(abs(bb))), LETTER//'PBTRF '//uplo, kd)
   end do
   if (.not. wide_integers) call banded_solves(uplo, n, kd, a, ab, b)
end subroutine

! The rules of the solves. A and AB hold the factor, and the triangle in B is a sensitivity of it.
subroutine banded_solves(uplo, n, kd, a, ab, b)
   character, intent(in) :: uplo
   integer, intent(in) :: n, kd
   SCALAR, intent(in) :: a(:, :), ab(:, :), b(:, :)
   SCALAR, allocatable :: s(:, :), sb(:, :), expected(:, :), x(:, :), y(:, :), yb(:, :)
   integer :: info, infob, i, j, mode, ld
   character :: trans

   ld = n + 1
   allocate (x(ld, 2), y(ld, 2), yb(ld, 2), s(ld, n))
   do mode = 1, 6
      do j = 1, 2
         do i = 1, ld
            x(i, j) = FROM(cmplx(sin(real(i + j)), cos(real(i*j)), real64))
         end do
      end do
      y = x(:, 2:1:-1)
      yb = y
      s = b(:, 1:n)
      do j = 1, n
         if (uplo == 'L') s(j + kd + 1:n, j) = 0
         if (uplo /= 'L') s(1:j - kd - 1, j) = 0
      end do
      call store_band(uplo, s, kd, kd + 2, sb)
      trans = merge('N', 'C', mode <= 4)
      select case (mode)
      case (1)
         call potrs_fwd(uplo, n, 2, a, ld, s, ld, x, ld, y, ld, info)
         call pbtrs_fwd(uplo, n, kd, 2, ab, kd + 1, sb, kd + 2, x, ld, yb, ld, infob)
      case (2)
         call potrs_rev(uplo, n, 2, a, ld, x, ld, y, ld, s, ld, info)
         call pbtrs_rev(uplo, n, kd, 2, ab, kd + 1, x, ld, yb, ld, sb, kd + 2, infob)
      case (3, 5)
         call trtrs_fwd(uplo, trans, 'N', n, 2, a, ld, s, ld, x, ld, y, ld, info)
         call tbtrs_fwd(uplo, trans, 'N', n, kd, 2, ab, kd + 1, sb, kd + 2, x, ld, yb, ld, infob)
      case default
         call trtrs_rev(uplo, trans, 'N', n, 2, a, ld, x, ld, y, ld, s, ld, info)
         call tbtrs_rev(uplo, trans, 'N', n, kd, 2, ab, kd + 1, x, ld, yb, ld, sb, kd + 2, infob)
      end select
      call store_band(uplo, s, kd, kd + 2, expected)
      call check(info == 0 .and. infob == 0 .and. all(abs(yb - y) <= 30*n*epsilon(abs(y))) &
                 .and. all(abs(sb - expected) <= 30*n*epsilon(abs(y))), LETTER//'PBTRS '//uplo, mode)
   end do
end subroutine

! LAPACK's band storage of a dense triangle. The rest is rogue.
subroutine store_band(uplo, a, kd, ld, ab)
   character, intent(in) :: uplo
   SCALAR, intent(in) :: a(:, :)
   integer, intent(in) :: kd, ld
   SCALAR, allocatable, intent(out) :: ab(:, :)
   integer :: j, n
   n = size(a, 2)
   allocate (ab(ld, n))
   ab = FROM(rogue)
   do j = 1, n
      if (uplo == 'L') ab(1:min(n - j, kd) + 1, j) = a(j:min(n, j + kd), j)
      if (uplo /= 'L') ab(max(1, kd + 2 - j):kd + 1, j) = a(max(1, j - kd):j, j)
   end do
end subroutine

subroutine banded_error_exits()
   SCALAR :: a(2, 2), b(2, 2)
   integer :: info
   a = 1
   b = 3
   call pbtrf_fwd('/', 2, 1, a, 2, b, 2, info)
   call check_exit(LETTER//'PBTRF_FWD', 1, info)
   call pbtrf_fwd('U', -1, 1, a, 2, b, 2, info)
   call check_exit(LETTER//'PBTRF_FWD', 2, info)
   call pbtrf_rev('U', 2, -1, a, 2, b, 2, info)
   call check_exit(LETTER//'PBTRF_REV', 3, info)
   call pbtrf_rev('U', 2, 1, a, 1, b, 2, info)
   call check_exit(LETTER//'PBTRF_REV', 5, info)
   call pbtrf_rev('L', 2, 1, a, 2, b, 1, info)
   call check_exit(LETTER//'PBTRF_REV', 7, info)
   a(1, 2) = -1
   call pbtrf_rev('L', 2, 1, a, 2, b, 2, info)
   call check(info == 2 .and. all(abs(b - 3) <= 0), LETTER//' bad diagonal of a band', info)
end subroutine
