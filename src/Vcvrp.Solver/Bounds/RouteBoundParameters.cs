namespace Vcvrp.Solver.Bounds;

internal sealed record RouteBoundParameters
{
    public int MostItemTypesToSeparate { get; init; } = 80;
    public double LiftingShare { get; init; } = 0.05;
    public double LeastCutDepth { get; init; } = 0.003;
    public int PositionKnapsackEffort { get; init; } = 20_000;
    public int FirstKnapsacks { get; init; } = 80;
    public int LaterKnapsacks { get; init; } = 15;
    public double SeparationShare { get; init; } = 0.3;
    public double FirstStep { get; init; } = 0.05;
    public double LastStep { get; init; } = 0.01;
    public double CutStep { get; init; } = 20;
    public double FleetStep { get; init; } = 3;
    public int PassesPerCentre { get; init; } = 5;
    public int CentresPerRound { get; init; } = 4;
    public int Rounds { get; init; } = 40;
    public int QuickNodes { get; init; } = 30;
    public int QuickCandidates { get; init; } = 24;
    public int ProofNodes { get; init; } = 5000;
    public int MostProjections { get; init; } = 30;
    public double Tolerance { get; init; } = 0.001;
    public double DropFrom { get; init; } = 0.02;
}
