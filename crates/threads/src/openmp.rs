//! The cores of a process whose OpenMP runtime has pinned its main thread.
//!
//! Under `OMP_PROC_BIND` that thread is bound to the first of OpenMP's places, though the process was given
//! them all. Outside a parallel region the other places are idle, so a team may have them.

use crate::host::Cores;

/// The cores that this thread's workers may run on: its own, or all of OpenMP's places.
pub fn cores_of_a_team() -> Cores {
    let own = Cores::of_this_thread();
    #[cfg(target_os = "linux")]
    if let Some(all) = runtime::all_places_beside(&own) {
        return all;
    }
    own
}

#[cfg(target_os = "linux")]
mod runtime {
    use std::ffi::{CStr, c_int, c_void};
    use std::mem::transmute;
    use std::sync::atomic::AtomicUsize;

    use crate::count::{cores_in_the_machine, setting};
    use crate::host::Cores;

    /// To ask a runtime for its places starts it. So that is done only if it was told to bind threads.
    fn is_binding() -> bool {
        static KNOWN: AtomicUsize = AtomicUsize::new(0);
        const VARIABLES: [&str; 4] =
            ["OMP_PROC_BIND", "OMP_PLACES", "GOMP_CPU_AFFINITY", "KMP_AFFINITY"];
        setting(&KNOWN, || VARIABLES.iter().find_map(std::env::var_os).map(|_| 1)).is_some()
    }

    fn find(name: &CStr) -> Option<*mut c_void> {
        // SAFETY: it only looks the name up.
        Some(unsafe { libc::dlsym(libc::RTLD_DEFAULT, name.as_ptr()) }).filter(|f| !f.is_null())
    }

    /// The cores of every place, if `own` is one of the places and no parallel region is running here.
    pub fn all_places_beside(own: &Cores) -> Option<Cores> {
        type Query = extern "C" fn() -> c_int;
        type Size = extern "C" fn(c_int) -> c_int;
        type List = unsafe extern "C" fn(c_int, *mut c_int);
        (is_binding() && own.count() < cores_in_the_machine()).then_some(())?;
        // SAFETY: OpenMP 4.5 gives these functions these types.
        let (in_parallel, places, size, list) = unsafe {
            (
                transmute::<*mut c_void, Query>(find(c"omp_in_parallel")?),
                transmute::<*mut c_void, Query>(find(c"omp_get_num_places")?),
                transmute::<*mut c_void, Size>(find(c"omp_get_place_num_procs")?),
                transmute::<*mut c_void, List>(find(c"omp_get_place_proc_ids")?),
            )
        };
        let cores_of = |place: c_int| {
            let mut cores = vec![0; usize::try_from(size(place)).unwrap_or(0)];
            // SAFETY: there is room for each core of the place.
            unsafe { list(place, cores.as_mut_ptr()) };
            cores.into_iter().map(|core| core as usize)
        };
        let is_a_place = || (0..places()).any(|place| Cores::of(cores_of(place)).is_same(own));
        (in_parallel() == 0 && is_a_place()).then(|| Cores::of((0..places()).flat_map(cores_of)))
    }
}
