namespace Vcvrp.Contracts;

public sealed record TimeWindow
{
    public required DateTimeOffset From { get; init; }

    public required DateTimeOffset To { get; init; }
}
