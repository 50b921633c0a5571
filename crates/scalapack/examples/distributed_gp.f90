! Fits a Gaussian process to the CO2 readings of Mauna Loa, with the kernel spread over any number of ranks.
! The kernel is a smooth trend, plus a yearly cycle, plus noise.
!
!    gfortran DIR/include/choldiff_scalapack.f90 distributed_gp.f90 $(pkg-config --libs choldiff-scalapack)
!    mpirun -np 4 ./a.out co2.csv
program distributed_gp
   use choldiff_scalapack
   implicit none
   integer, parameter :: nb = 32
   double precision, parameter :: pi = acos(-1d0)
   character(18), parameter :: names(5) = [character(18) :: &
      'trend, ppm', 'its length, years', 'cycle, ppm', 'its smoothness', 'noise, ppm']
   integer, external :: numroc, indxl2g
   double precision, allocatable :: years(:), y(:)
   ! The global indices of this rank's rows and columns.
   integer, allocatable :: rows(:), columns(:)
   double precision :: theta(5), steps(5), gradient(5), value
   integer :: n, rank, ranks, context, p, q, row, column, desck(9), descx(9), info, k

   call read_readings()
   call blacs_pinfo(rank, ranks)
   p = maxval([(k, k = 1, ranks)], [(k*k <= ranks .and. mod(ranks, k) == 0, k = 1, ranks)])
   call blacs_get(-1, 0, context)
   call blacs_gridinit(context, 'Row', p, ranks/p)
   call blacs_gridinfo(context, p, q, row, column)
   rows = [(indxl2g(k, nb, row, 0, p), k = 1, numroc(n, nb, row, 0, p))]
   columns = [(indxl2g(k, nb, column, 0, q), k = 1, numroc(n, nb, column, 0, q))]
   call descinit(desck, n, n, nb, nb, 0, 0, context, max(1, size(rows)), info)
   call descinit(descx, n, 1, nb, nb, 0, 0, context, max(1, size(rows)), info)

   ! This is Rprop: each parameter's step grows while its slope keeps its sign, and else is halved.
   theta = [20d0, 20d0, 3d0, 0.5d0, 1d0]
   steps = 0.1d0
   do while (any(abs(steps) > 1d-3))
      call evaluate()
      steps = steps*merge(1.2d0, -0.5d0, steps*gradient > 0)
      theta = theta*exp(steps)
   end do
   if (rank == 0) then
      print '(i0, a, i0, a)', n, ' readings on ', ranks, ' ranks'
      print '(a, t20, f8.1)', 'log-likelihood', value
      print '(a, t20, f8.2)', (names(k), theta(k), k = 1, 5)
   end if
   call blacs_exit(0)
contains
   ! The log-likelihood, and its gradient for the logarithms of the parameters.
   subroutine evaluate()
      double precision, allocatable :: a(:, :), abar(:, :), x(:, :), xbar(:, :)
      double precision :: logdet, slopes(5), sums(6)
      integer :: i, j

      allocate (a(size(rows), size(columns)), abar(size(rows), size(columns)), source=0d0)
      do j = 1, size(columns)
         do i = 1, size(rows)
            if (rows(i) >= columns(j)) call kernel(rows(i), columns(j), a(i, j), slopes)
         end do
      end do
      x = reshape(y(rows), [size(rows), 1])
      xbar = -x/2
      call pdpotrf('L', n, a, 1, 1, desck, info)
      if (info /= 0) error stop 'the kernel is not positive definite'
      call pdpotrs('L', n, 1, a, 1, 1, desck, x, 1, 1, descx, info)
      call ppologdet(n, a, 1, 1, desck, logdet, info)

      ! The value is -(y'x + logdet + n log 2 pi)/2. Each call is undone by its rule, last first.
      if (info == 0) call ppologdet_rev(n, -0.5d0, a, 1, 1, desck, abar, 1, 1, desck, info)
      if (info == 0) call ppotrs_rev('L', n, 1, a, 1, 1, desck, x, 1, 1, descx, xbar, 1, 1, descx, &
         abar, 1, 1, desck, info)
      if (info == 0) call ppotrf_rev('L', n, a, 1, 1, desck, abar, 1, 1, desck, info)
      if (info /= 0) error stop 'a rule failed'

      sums = 0
      do j = 1, size(columns)
         do i = 1, size(rows)
            if (rows(i) < columns(j)) cycle
            call kernel(rows(i), columns(j), a(i, j), slopes)
            sums(:5) = sums(:5) + abar(i, j)*slopes
         end do
      end do
      if (column == 0) sums(6) = sum(y(rows)*x(:, 1))
      call dgsum2d(context, 'All', ' ', 6, 1, sums, 6, -1, -1)
      gradient = sums(:5)
      value = -(sums(6) + logdet + n*log(2*pi))/2
   end subroutine

   ! The covariance of two readings, and its derivatives for the logarithms of the parameters.
   subroutine kernel(i, j, covariance, slopes)
      integer, intent(in) :: i, j
      double precision, intent(out) :: covariance, slopes(5)
      double precision :: far, phase, trend, yearly, noise

      far = ((years(i) - years(j))/theta(2))**2
      phase = (sin(pi*(years(i) - years(j)))/theta(4))**2
      trend = theta(1)**2*exp(-far/2)
      yearly = theta(3)**2*exp(-phase/2)
      noise = merge(theta(5)**2, 0d0, i == j)
      covariance = trend + yearly + noise
      slopes = [2*trend, far*trend, 2*yearly, phase*yearly, 2*noise]
   end subroutine

   ! Every sixth week's reading, with their mean taken off.
   subroutine read_readings()
      character(4096) :: line
      double precision :: ppm
      integer :: unit, status, week

      call get_command_argument(1, line)
      open (newunit=unit, file=line, status='old', action='read', iostat=status)
      if (status /= 0) error stop 'give the path of co2.csv'
      allocate (years(0), y(0))
      week = -1
      do
         read (unit, '(a)', iostat=status) line
         if (status /= 0) exit
         if (verify(line(1:1), '0123456789') /= 0) cycle
         week = week + 1
         read (line(index(line, ',') + 1:), *, iostat=status) ppm
         if (status /= 0 .or. mod(week, 6) /= 0) cycle
         years = [years, week*7/365.25d0]
         y = [y, ppm]
      end do
      close (unit)
      n = size(y)
      if (n < 10) error stop 'the file has too few readings'
      y = y - sum(y)/n
   end subroutine
end program
