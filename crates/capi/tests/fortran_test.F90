! The Fortran routines, tested in the manner of LAPACK's own tests.
module checks
   implicit none
   integer :: passed = 0, failed = 0
   ! Whether XERBLA is called: the embedded backend prints a line instead.
   logical :: has_xerbla = .true.
   ! What XERBLA was last told.
   character(16) :: reported_name = ''
   integer :: reported_position = 0
contains
   subroutine check(ok, what, n)
      logical, intent(in) :: ok
      character(*), intent(in) :: what
      integer, intent(in) :: n
      if (ok) then
         passed = passed + 1
      else
         failed = failed + 1
         print '(3a, i0)', 'failed: ', what, ' with ', n
      end if
   end subroutine

   subroutine check_exit(name, position, info)
      character(*), intent(in) :: name
      integer, intent(in) :: position, info
      call check(info == -position, name//' INFO', position)
      if (has_xerbla) then
         call check(reported_name == name .and. reported_position == position, name//' XERBLA', position)
      end if
      reported_position = 0
   end subroutine
end module

subroutine xerbla(name, position)
   use checks
   implicit none
   character(*), intent(in) :: name
   integer, intent(in) :: position
   reported_name = name
   reported_position = position
end subroutine

#define CASES s_cases
#define LETTER 'S'
#define LAPACK(name) s/**/name
#define SCALAR real(kind(1e0))
#define FROM(z) real(z, kind(1e0))
#include "fortran_cases.inc"

#define CASES d_cases
#define LETTER 'D'
#define LAPACK(name) d/**/name
#define SCALAR real(kind(1d0))
#define FROM(z) real(z, kind(1d0))
#include "fortran_cases.inc"

#define CASES c_cases
#define LETTER 'C'
#define LAPACK(name) c/**/name
#define SCALAR complex(kind(1e0))
#define FROM(z) cmplx(z, kind=kind(1e0))
#include "fortran_cases.inc"

#define CASES z_cases
#define LETTER 'Z'
#define LAPACK(name) z/**/name
#define SCALAR complex(kind(1d0))
#define FROM(z) cmplx(z, kind=kind(1d0))
#include "fortran_cases.inc"

! The argument is the backend's name. A second one leaves out the largest matrices.
program fortran_test
   use checks
   implicit none
   character(20) :: backend
   call get_command_argument(1, backend)
   has_xerbla = backend /= 'embedded'
   call s_cases()
   call d_cases()
   call c_cases()
   call z_cases()
   call murray_cases()
   print '(i0, a, i0, a)', passed, ' passed, ', failed, ' failed'
   if (failed > 0) error stop 1
end program
