namespace Vcvrp.Files;

/// <summary>A file from a disk or an upload. Its name is for messages and the default batch id.</summary>
internal sealed record InputFile(string Name, ReadOnlyMemory<byte> Content);
