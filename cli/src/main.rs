//! The `ahmes` command.

fn main() -> std::process::ExitCode {
    ahmes::main()
}
