! Murray's names, called with no interface, as his library's users call them.
! They have a file of their own, where the compiler sees nothing of the module.
subroutine murray_cases()
   use, intrinsic :: iso_fortran_env, only: int64
   use checks
   implicit none
   external :: dpofrt, dpo2ft, dpofrt_64, dpo2ft_64
   double precision :: l(2, 2), c(2, 2), t(2, 2)
   integer :: routine, k, info
   integer(int64) :: info64
   l = reshape([2d0, 0.5d0, 0.5d0, sqrt(2.75d0)], [2, 2])
   do routine = 1, 4
      t = reshape([0.20634446d0, 0.34924433d0, 1d0, 0.30151134d0], [2, 2])
      do k = 1, 2
         c = 1
         if (routine == 1) call dpofrt('LU'(k:k), 2, l, 2, c, 2, info)
         if (routine == 2) call dpo2ft('LU'(k:k), 2, l, 2, c, 2, info)
         if (routine == 3) call dpofrt_64('LU'(k:k), 2_int64, l, 2_int64, c, 2_int64, info64)
         if (routine == 4) call dpo2ft_64('LU'(k:k), 2_int64, l, 2_int64, c, 2_int64, info64)
         if (routine > 2) info = int(info64)
         call check(info == 0 .and. all(abs(c - t) < 1d-8), "Murray's routine", routine)
         t = transpose(t)
      end do
   end do
   call dpofrt('L', 2, l, 1, c, 2, info)
   call check_exit('DPOFRT', 4, info)
   call dpo2ft('L', 2, l, 2, c, 1, info)
   call check_exit('DPO2FT', 6, info)
end subroutine
