namespace VcvrpWorker.Cli;

internal static class ExitStatus
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int BadInput = 2;
    public const int UnitsUnassigned = 3;
}
