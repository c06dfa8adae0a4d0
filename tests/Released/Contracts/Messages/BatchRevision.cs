namespace Vcvrp.Contracts;

public sealed record BatchRevision(string BatchId, int Revision);
