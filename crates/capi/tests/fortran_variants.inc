! The pivoted sweeps and the rules for one type, on LAPACK's own results. It is part of fortran_cases.inc.
subroutine pivoted(uplo, n, wanted, wide_integers)
   character, intent(in) :: uplo
   integer, intent(in) :: n, wanted
   logical, intent(in) :: wide_integers
   SCALAR, allocatable :: a(:, :), a_dot(:, :), a_bar(:, :)
   complex(real64), dimension(n, n) :: l, input, sigma_dot, l_dot, t
   real(kind(a)) :: work(2*n), tol
   integer :: piv(n), rank, info(2)
   integer(int64) :: n64, info64(2)

   l = factor_of_order(n)
   call store(uplo, matmul(l(:, :wanted), adjoint(l(:, :wanted))), n + 1, a)
   tol = sqrt(epsilon(tol))
   call LAPACK(pstrf)(uplo, n, a, n + 1, piv, rank, tol, work, info(1))
   call check(rank == wanted, LETTER//'PSTRF', n)
   call store(uplo, random_lower(n), n + 2, a_dot)
   a_bar = a_dot
   input = loaded(uplo, a_dot)
   if (wide_integers) then
      n64 = n
      call pstrf_fwd(uplo, n64, a, n64 + 1, int(piv, int64), int(rank, int64), a_dot, n64 + 2, info64(1))
      call pstrf_rev(uplo, n64, a, n64 + 1, int(piv, int64), int(rank, int64), a_bar, n64 + 2, info64(2))
      info = int(info64)
   else
      call pstrf_fwd(uplo, n, a, n + 1, piv, rank, a_dot, n + 2, info(1))
      call pstrf_rev(uplo, n, a, n + 1, piv, rank, a_bar, n + 2, info(2))
   end if
   l = loaded(uplo, a)
   l(:, rank + 1:) = 0
   l_dot = loaded(uplo, a_dot)
   t = loaded(uplo, a_bar)
   ! The pivoted columns of Sigmadot are those of Ldot L**H + L Ldot**H.
   sigma_dot = hermitian(input)
   sigma_dot = sigma_dot(piv, piv) - matmul(l_dot, adjoint(l)) - matmul(l, adjoint(l_dot))
   call check(all(info == 0) .and. all(abs(l_dot(:, rank + 1:)) <= 0) .and. is_small(sigma_dot(:, :rank)), &
              LETTER//'PSTRF_FWD '//uplo, n)
   call check(is_small(gap(inner(input, l_dot), inner(t, input))), LETTER//'PSTRF_REV '//uplo, n)
end subroutine

! Each tangent solves its equation, and each gradient is its adjoint. ABAR starts as ADOT.
subroutine rules(uplo, n, nrhs, wide_integers)
   character, intent(in) :: uplo
   integer, intent(in) :: n, nrhs
   logical, intent(in) :: wide_integers
   SCALAR, allocatable :: a(:, :), a_dot(:, :), a_bar(:, :), x(:, :), x_dot(:, :), x_bar(:, :)
   complex(real64), dimension(n, n) :: l, l_dot, m, m_dot, input
   complex(real64) :: b(n, nrhs)
   character :: trans
   integer :: info(2), mode
   integer(int64) :: n64, k64, info64(2)

   n64 = n
   k64 = nrhs
   call store(uplo, factor_of_order(n), n, a)
   call store(uplo, random_lower(n), n, a_dot)
   l = loaded(uplo, a)
   l_dot = loaded(uplo, a_dot)
   input = hermitian(l_dot)
   b = input(:, :nrhs)
   do mode = 1, 3
      x = FROM(b)
      x_dot = x
      x_bar = x
      a_bar = a_dot
      trans = merge('N', 'C', mode == 1)
      if (mode == 3) then
         m = matmul(l, adjoint(l))
         m_dot = matmul(l_dot, adjoint(l)) + matmul(l, adjoint(l_dot))
         call LAPACK(potrs)(uplo, n, nrhs, a, n, x, n, info(1))
      else
         m = merge(l, adjoint(l), (mode == 1) .eqv. (uplo == 'L'))
         m_dot = merge(l_dot, adjoint(l_dot), (mode == 1) .eqv. (uplo == 'L'))
         call LAPACK(trtrs)(uplo, trans, 'N', n, nrhs, a, n, x, n, info(1))
      end if
      if (mode == 3 .and. wide_integers) then
         call potrs_fwd(uplo, n64, k64, a, n64, a_dot, n64, x, n64, x_dot, n64, info64(1))
         call potrs_rev(uplo, n64, k64, a, n64, x, n64, x_bar, n64, a_bar, n64, info64(2))
      else if (mode == 3) then
         call potrs_fwd(uplo, n, nrhs, a, n, a_dot, n, x, n, x_dot, n, info(1))
         call potrs_rev(uplo, n, nrhs, a, n, x, n, x_bar, n, a_bar, n, info(2))
      else if (wide_integers) then
         call trtrs_fwd(uplo, trans, 'N', n64, k64, a, n64, a_dot, n64, x, n64, x_dot, n64, info64(1))
         call trtrs_rev(uplo, trans, 'n', n64, k64, a, n64, x, n64, x_bar, n64, a_bar, n64, info64(2))
      else
         call trtrs_fwd(uplo, trans, 'N', n, nrhs, a, n, a_dot, n, x, n, x_dot, n, info(1))
         call trtrs_rev(uplo, trans, 'n', n, nrhs, a, n, x, n, x_bar, n, a_bar, n, info(2))
      end if
      if (wide_integers) info = int(info64)
      call check(all(info == 0) .and. is_small(matmul(m, wide(x_dot)) + matmul(m_dot, wide(x)) - b), &
                 LETTER//' tangent of a solve '//uplo, mode)
      call check(is_small(gap(inner(b, wide(x_dot)), inner(wide(x_bar), b) + inner(loaded(uplo, a_bar) - l_dot, l_dot))), &
                 LETTER//' gradient of a solve '//uplo, mode)
   end do

   x = a
   call LAPACK(potri)(uplo, n, x, n, info(1))
   x_dot = a
   x_bar = a_dot
   a_bar = a_dot
   if (wide_integers) then
      call potri_fwd(uplo, n64, a, n64, a_dot, n64, x, n64, x_dot, n64, info64(1))
      call potri_rev(uplo, n64, a, n64, x, n64, x_bar, n64, a_bar, n64, info64(2))
      info = int(info64)
   else
      call potri_fwd(uplo, n, a, n, a_dot, n, x, n, x_dot, n, info(1))
      call potri_rev(uplo, n, a, n, x, n, x_bar, n, a_bar, n, info(2))
   end if
   input = loaded(uplo, x_dot)
   m = matmul(m, hermitian(input)) + matmul(m_dot, hermitian(loaded(uplo, x)))
   call check(all(info == 0) .and. is_small(m), LETTER//'POTRI_FWD '//uplo, n)
   call check(is_small(gap(inner(l_dot, input), inner(loaded(uplo, a_bar) - l_dot, l_dot))), LETTER//'POTRI_REV '//uplo, n)
end subroutine

subroutine variants_error_exits()
   SCALAR :: a(2, 2), b(2, 2), c(2, 2), d(2, 2)
   integer :: info
   a = 1
   b = 3
   c = 3
   d = 3
   call pstrf_fwd('L', 2, a, 2, [2, 2], 1, b, 2, info)
   call check_exit(LETTER//'PSTRF_FWD', 5, info)
   call pstrf_rev('L', 2, a, 2, [0, 1], 1, b, 2, info)
   call check_exit(LETTER//'PSTRF_REV', 5, info)
   call pstrf_rev('L', 2, a, 2, [2, 1], 3, b, 2, info)
   call check_exit(LETTER//'PSTRF_REV', 6, info)
   call pstrf_rev('L', 2, a, 2, [2, 1], 2, b, 1, info)
   call check_exit(LETTER//'PSTRF_REV', 8, info)
   call potrs_fwd('L', 2, -1, a, 2, b, 2, c, 2, d, 2, info)
   call check_exit(LETTER//'POTRS_FWD', 3, info)
   call potrs_rev('L', 2, 2, a, 2, b, 2, c, 1, d, 2, info)
   call check_exit(LETTER//'POTRS_REV', 9, info)
   call trtrs_fwd('L', '/', 'N', 2, 2, a, 2, b, 2, c, 2, d, 2, info)
   call check_exit(LETTER//'TRTRS_FWD', 2, info)
   call trtrs_rev('L', 'N', 'U', 2, 2, a, 2, b, 2, c, 2, d, 2, info)
   call check_exit(LETTER//'TRTRS_REV', 3, info)
   call trtrs_rev('L', 'N', 'N', -1, 2, a, 2, b, 2, c, 2, d, 2, info)
   call check_exit(LETTER//'TRTRS_REV', 4, info)
   call potri_rev('L', 2, a, 2, b, 2, c, 2, d, 1, info)
   call check_exit(LETTER//'POTRI_REV', 10, info)
   a(2, 2) = 0
   call pstrf_fwd('U', 2, a, 2, [2, 1], 2, b, 2, info)
   call check(info == 2, LETTER//' bad diagonal of a pivoted factor', info)
   call potri_rev('U', 2, a, 2, b, 2, c, 2, d, 2, info)
   call check(info == 2 .and. all(abs([b, c, d] - 3) <= 0), LETTER//' nothing written by a rule', info)
end subroutine

! A well-conditioned factor, whose entries this type can hold.
function factor_of_order(n) result(l)
   integer, intent(in) :: n
   complex(real64) :: l(n, n)
   integer :: i
   l = wide(FROM(random_lower(n)/sqrt(real(n, real64))))
   do i = 1, n
      l(i, i) = l(i, i) + 2
   end do
end function

function wide(x)
   SCALAR, intent(in) :: x(:, :)
   complex(real64) :: wide(size(x, 1), size(x, 2))
   wide = x
end function

! The whole matrix, from its lower triangle.
function hermitian(x)
   complex(real64), intent(in) :: x(:, :)
   complex(real64) :: hermitian(size(x, 1), size(x, 2))
   integer :: j
   hermitian = x
   do j = 2, size(x, 2)
      hermitian(:j - 1, j) = conjg(x(j, :j - 1))
   end do
end function

real(real64) function inner(x, y)
   complex(real64), intent(in) :: x(:, :), y(:, :)
   inner = sum(real(conjg(x)*y))
end function

function gap(x, y)
   real(real64), intent(in) :: x, y
   complex(real64) :: gap(1, 1)
   gap = (x - y)/max(1d0, abs(x))
end function

! For the residual of terms that are about 1 in size.
logical function is_small(x)
   complex(real64), intent(in) :: x(:, :)
   SCALAR :: mold
   mold = 0
   is_small = all(abs(x) < 100*epsilon(abs(mold)))
end function
