! What the module lets a program write. It has only default integers, and is built with either size of those.
program module_test
   use choldiff
   implicit none
   double precision, parameter :: sigma(2, 2) = reshape([4, 2, 0, 2], [2, 2]), l(2, 2) = reshape([2, 1, 0, 1], [2, 2])
   ! The gradient of log det Sigma, with respect to its lower triangle.
   double precision, parameter :: t(2, 2) = reshape([0.5, -1., 0., 1.], [2, 2])
   double precision :: a(2, 2), bar(2, 2), x(2), xbar(2), batch(2, 2, 9), bars(2, 2, 9), values(3)
   double precision :: logdet, density, added
   double precision, allocatable :: factor(:), gradient(:)
   complex :: z(2, 2), w(2), wbar(2), zbar(2, 2)
   integer :: info, infos(9), k, piv(2), rank, count, pointers(3), indices(3)
   type(chol_pattern) :: pattern
   character(32) :: text

   ! Vectors, under a generic name and with the released keywords.
   x = [10, 8]
   xbar = x
   bar = 0
   call chol_potrs('L', 2, 1, l, 2, x, 2, info)
   call check(x, [1d0, 3d0])
   call potrs_rev('Lower', 2, 1, a=l, lda=2, b=x, ldb=2, c=xbar, ldc=2, d=bar, ldd=2, info=info)
   call check([xbar, bar], [1d0, 3d0, -10d0, -30d0, 0d0, -18d0])
   z = reshape([(0, 1), (1, 0), (0, 0), (-1, 0)], [2, 2])
   w = [1., 2.]
   wbar = [0., 1.]
   zbar = 0
   call trmm_rev('L', 'L', 'N', 'N', 2, 1, (0., 1.), z, 2, w, 2, wbar, 2, zbar, 2, info)
   call check(dble(aimag([wbar, zbar])), [-1d0, 1d0, 0d0, -1d0, 0d0, -2d0])

   ! A density is one number. Then the first row moves to the end, and rows count from 1.
   x = [10, 8]
   bar = 0
   call chol_pologdensity_gradient('L', 2, 1, l, 2, x, 2, density, bar, 2, info)
   call check([density + log(16*atan(1d0)), x, bar], [-17d0, -1d0, -3d0, 0.25d0, 3.5d0, 0d0, 4d0])
   a = l
   call chol_potrf_delete('L', 2, 1, [1], a, 2, info)
   a(2, :) = [2, 4]
   call chol_potrf_append('L', 1, 1, a, 2, info)
   call check([a], sqrt([2d0, 2d0, 0d0, 2d0]))

   ! A loop that may run in any order, and the batch that does the same.
   bars = 0
   do concurrent(k=1:9)
      call pologdet_rev(2, 1d0, l, 2, bars(:, :, k), 2, infos(k))
      call potrf_rev('L', 2, l, 2, bars(:, :, k), 2, infos(k))
   end do
   call check([bars], [spread(t, 3, 9)])
   batch = spread(sigma, 3, 9)
   batch(2, 2, 4) = 0
   call chol_potrf_batch('L', 2, batch, 2, 4, 9, infos, count)
   call check([dble([count, infos]), batch(:, :, 9)], [dble([1, 0, 0, 0, 2, 0, 0, 0, 0, 0]), l])

   ! A sparse matrix whose indices count from 1.
   call chol_sparse_pattern(2, [1, 3, 4], [1, 2, 2], chol_given, [2, 1], 0, pattern, info)
   call chol_pattern_factor(pattern, piv, pointers, indices, count, info)
   call check(dble([piv, pointers, indices, count]), dble([2, 1, 1, 3, 4, 1, 2, 2, 3]))
   call chol_pattern_size(pattern, count, info)
   allocate (factor(count), gradient(count), source=0d0)
   call chol_pattern_scatter(pattern, chol_triangle, [4d0, 2d0, 2d0], factor, info)
   call chol_pattern_trf(pattern, factor, info)
   call chol_pattern_logdet(pattern, factor, logdet, info)
   call chol_pattern_logdet_rev(pattern, factor, 1d0, gradient, info)
   call chol_pattern_rev(pattern, factor, gradient, info)
   call chol_pattern_gather(pattern, chol_triangle, gradient, values, info)
   call check([values, logdet], [0.5d0, -1d0, 1d0, log(4d0)])
   ! A pattern that has been freed is empty, and may be freed again.
   call chol_pattern_free(pattern, info)
   call chol_pattern_free(pattern, info)
   deallocate (factor, gradient)

   ! Integer arrays, arguments that are left out, and the queries.
   a = sigma
   call chol_pstrf('L', 2, a, 2, piv, rank, -1d0, 2, info)
   call check([a, dble([piv, rank])], [l, dble([1, 2, 2])])
   call chol_potrf_jitter('L', 2, sigma, 2, a, 2, added, info=info)
   call check([a, added], [l, 0d0])
   call chol_set_threads(1, info)
   call chol_threads(count, info)
   call chol_block_size('dpotrf_rev', 100, k, info)
   call chol_version(text)
   if (count /= 1 .or. k < 1 .or. info /= 0 .or. verify(text, '0123456789. ') /= 0 .or. text == '') error stop 'a query'
   print '(a)', 'The module: all passed'
contains
   subroutine check(found, expected)
      double precision, intent(in) :: found(:), expected(:)
      if (info == 0 .and. all(abs(found - expected) < 1d-14)) return
      print *, info, found, expected
      error stop 'a result is wrong'
   end subroutine
end program
