namespace Vcvrp.Contracts;

public sealed record Road
{
    public required string From { get; init; }

    public required string To { get; init; }

    public required double Distance { get; init; }

    public double? Minutes { get; init; }

    public bool? OneWay { get; init; }
}
