namespace Vcvrp.Files;

/// <summary>A fault of a benchmark file. Programs write these, so the first fault is the only one worth hearing.</summary>
internal sealed class VrplibException(string code, string message, int? line = null) : Exception(message)
{
    public void Report(string file, FaultLog log) => log.Abandon(line is null ? file : $"{file}, line {line}", code, Message);
}
