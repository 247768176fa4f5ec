//! The `lambek` command.

// Terms are many small allocations, which the system allocator is slow at. Its huge pages stay on:
// without them a start is no quicker, and a batch spends a tenth more on page faults.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    lambek::run_command_line()
}
