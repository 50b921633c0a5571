! Fits a conditional autoregression to the unemployment rates of the US counties: a sparse model, in Fortran alone.
!
! The logarithm of a county's rate is a common mean, plus a spatial effect, plus noise. The effects have the precision
! Q = spatial (D - W) + own I, where W marks neighbours and D counts them. counties.py fits the same model.
!
!    gfortran DIR/include/choldiff.f90 counties.f90 $(pkg-config --libs choldiff) && ./a.out counties.csv
program counties
   use choldiff
   implicit none
   character(8), parameter :: names(4) = [character(8) :: 'spatial', 'own', 'noise', 'mean']
   ! The upper triangles of D - W and of I, in compressed columns.
   integer, allocatable :: pointers(:), rows(:)
   double precision, allocatable :: laplacian(:), identity(:), y(:)
   type(chol_pattern) :: pattern
   ! The logarithms of the two weights and of the noise's precision, and the mean.
   double precision :: theta(4), steps(4), gradient(4), value
   integer :: n, length, info, k

   call read_counties()
   call chol_sparse_pattern(n, pointers, rows, chol_amd, limit=0, pattern=pattern, info=info)
   if (info /= 0) error stop 'the matrix could not be analysed'
   call chol_pattern_size(pattern, length, info)

   ! This is Rprop: each parameter's step grows while its slope keeps its sign, and else is halved.
   theta = [2, -2, 4, 2]
   steps = 0.1d0
   do while (any(abs(steps) > 1d-4))
      call evaluate(exp(theta(1)), exp(theta(2)), exp(theta(3)), y - theta(4))
      steps = steps*merge(1.2d0, -0.5d0, steps*gradient > 0)
      theta = theta + steps
   end do
   call chol_pattern_free(pattern, info)
   theta(:3) = exp(theta(:3))
   print '(a, t16, f9.1)', 'log-likelihood', value
   print '(a, t16, f9.3)', (names(k), theta(k), k = 1, 4)
contains
   ! The log-likelihood of the residuals r, and its gradient. Given r, the effects have the precision Q + noise I.
   subroutine evaluate(spatial, own, noise, r)
      double precision, intent(in) :: spatial, own, noise, r(n)
      double precision :: prior, posterior, prior_bar(size(rows)), posterior_bar(size(rows)), bbar(n), unused(n)

      call term(spatial*laplacian + own*identity, 0*r, prior, prior_bar, unused)
      call term(spatial*laplacian + (own + noise)*identity, noise*r, posterior, posterior_bar, bbar)
      value = (prior - posterior + n*log(noise/(2*acos(-1d0))) - noise*sum(r**2))/2
      gradient(1) = spatial*sum((prior_bar - posterior_bar)*laplacian)/2
      gradient(2) = own*sum((prior_bar - posterior_bar)*identity)/2
      gradient(3) = (n - noise*(sum(posterior_bar*identity) + sum(bbar*r) + sum(r**2)))/2
      gradient(4) = noise*(sum(bbar) + 2*sum(r))/2
   end subroutine

   ! f = log det A - b' inv(A) b, and its gradients with respect to the stored values of A and to b.
   subroutine term(a, b, f, abar, bbar)
      double precision, intent(in) :: a(:), b(n)
      double precision, intent(out) :: f, abar(:), bbar(n)
      double precision, allocatable :: l(:), lbar(:)
      double precision :: x(n)

      allocate (l(length), lbar(length), source=0d0)
      x = b
      call chol_pattern_scatter(pattern, chol_triangle, a, l, info)
      if (info == 0) call chol_pattern_trf(pattern, l, info)
      if (info == 0) call chol_pattern_solve(pattern, l, 'S', 1, x, n, info)
      if (info == 0) call chol_pattern_logdet(pattern, l, f, info)
      if (info /= 0) error stop 'a precision could not be factored'
      f = f - sum(b*x)

      ! Each call is undone by its rule, last first.
      bbar = -b
      call chol_pattern_logdet_rev(pattern, l, 1d0, lbar, info)
      if (info == 0) call chol_pattern_solve_rev(pattern, l, 'S', 1, x, n, bbar, n, lbar, info)
      if (info == 0) call chol_pattern_rev(pattern, l, lbar, info)
      if (info == 0) call chol_pattern_gather(pattern, chol_triangle, lbar, abar, info)
      if (info /= 0) error stop 'a rule failed'
      bbar = bbar - x
   end subroutine

   ! Each row of the file has a county's code, its place, its rate, and the codes of its earlier neighbours.
   subroutine read_counties()
      character(4096) :: line
      integer, allocatable :: codes(:), earlier(:)
      integer :: unit, status, code, borders(50), i
      double precision :: place(2), percent

      call get_command_argument(1, line)
      open (newunit=unit, file=line, status='old', action='read', iostat=status)
      if (status /= 0) error stop 'give the path of counties.csv'
      allocate (codes(0), rows(0), laplacian(0), identity(0), y(0))
      pointers = [1]
      do
         read (unit, '(a)', iostat=status) line
         if (status /= 0) exit
         if (verify(line(1:1), '0123456789') /= 0) cycle
         ! The slash ends a list that is shorter than its array.
         line = trim(line)//' /'
         borders = 0
         read (line, *) code, place, percent, borders
         earlier = [(findloc(codes, borders(i), 1), i = 1, count(borders > 0))]
         if (any(earlier == 0)) error stop 'a neighbour is not among the earlier counties'
         laplacian(pointers(earlier + 1) - 1) = laplacian(pointers(earlier + 1) - 1) + 1
         codes = [codes, code]
         y = [y, log(percent)]
         rows = [rows, earlier, size(codes)]
         laplacian = [laplacian, spread(-1d0, 1, size(earlier)), dble(size(earlier))]
         identity = [identity, spread(0d0, 1, size(earlier)), 1d0]
         pointers = [pointers, size(rows) + 1]
      end do
      close (unit)
      n = size(y)
      if (n < 10) error stop 'the file has too few counties'
   end subroutine
end program
