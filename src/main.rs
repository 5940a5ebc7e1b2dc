//! The `divrules` command.

mod cli;

fn main() -> std::process::ExitCode {
    // Freeing one large block teaches glibc to keep freed memory. Otherwise it hands each batch's
    // memory back to the kernel, and the next batch faults it in again.
    drop(std::hint::black_box(Vec::<u8>::with_capacity(4 << 20)));
    cli::main()
}
