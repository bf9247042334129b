newPackage("Egx",
    Version => "2.2.1",
    Headline => "exact regularity of affine semigroup rings, by the program egx",
    Keywords => {"Commutative Algebra", "Interfaces"},
    PackageImports => {"Polyhedra"})

export {"egxRegularity", "egxAnalyze", "egxDecompose", "egxSweep", "egxQuery", "egxStop",
    "AsPolytope", "Invariants", "Seconds"}

-- Every name that is not exported is local, with :=, since a later Macaulay2 may protect a global of that name.

-- Macaulay2 1.26 looks this file up on the path while it installs it, even if installPackage was given its FileName.
folder := toAbsolutePath currentFileDirectory
if not member(folder, path) then path = append(path, folder)

-- The process

-- In a release archive and in a checkout, the launcher is two folders up. An installed copy has none there.
beside := folder | "../../egx"

process := null
processId := null
-- True while a request waits for its last reply.
waiting := false
unread := {}

-- A try cannot catch an interrupt, but the next prompt follows it at once. So while a request waits, the functions that
-- make the prompt also stop egx. Macaulay2 keeps one in ZZ for each kind of display.
promptKeys := select(keys ZZ, key -> instance(key, VisibleList) and #key == 2 and toString last key == "InputPrompt")
usualPrompts := {}

stopWaiting := () -> (
    scan(usualPrompts, (key, prompt) -> ZZ#key = prompt);
    usualPrompts = {};
    waiting = false)

egxStop = () -> (
    if process =!= null then (
        if waiting and processId =!= null then run("kill " | toString processId | " 2>/dev/null");
        try close process);
    process = processId = null;
    stopWaiting();
    unread = {};)

startWaiting := () -> (
    waiting = true;
    usualPrompts = apply(promptKeys, key -> (key, ZZ#key));
    scan(usualPrompts, (key, prompt) -> ZZ#key = line -> (egxStop(); prompt line)))

addEndFunction egxStop

-- A read that blocks would not see an alarm.
readPiece := () -> (
    pause := 100000;
    while not isReady process do (nanosleep pause; pause = min(pause + pause // 16, 20000000));
    read process)

-- The next line, or null if the output has ended.
receive := () -> (
    if #unread == 0 then (
        pieces := {readPiece()};
        while last pieces =!= "" and (last pieces)#-1 =!= "\n" do pieces = append(pieces, readPiece());
        if last pieces === "" then return null;
        unread = lines concatenate pieces);
    line := first unread;
    unread = drop(unread, 1);
    line)

-- The launcher, quoted for the shell. findProgram would not quote every character of the package's own folder.
launcher := () -> (
    if not programPaths#?"egx" and fileExists beside and isRegularFile beside
    then return concatenate("'", apply(characters beside, c -> if c == "'" then "'\\''" else c), "'");
    program := findProgram("egx", "egx --home", RaiseError => false);
    if program === null
    then error "the launcher egx was not found; put it on the PATH, or set programPaths#\"egx\" to its folder";
    program#"path" | "egx")

start := () -> (
    process = openInOut("!echo $$; exec " | launcher() | " serve --replies macaulay2");
    processId = value receive())

escapes := hashTable({"\"" => "\\\"", "\\" => "\\\\"} | apply(32, code -> ascii code => concatenate(
    "\\u00", toString(code // 16), "0123456789abcdef"#(code % 16))))

json := text -> "\"" | (
    if all(ascii text, code -> code >= 32 and code != 34 and code != 92) then text
    else concatenate apply(characters text, c -> if escapes#?c then escapes#c else c)) | "\""

-- The last reply with its notes, or null if the process has ended. The notes of a job are shown as they come.
lastReply := (request, isJob) -> (
    process << request << endl << flush;
    notes := {};
    while true do (
        line := receive();
        if line === null then return null;
        reply := value line;
        if not reply#?"note" then return (reply, notes);
        isProgress := match("^still ", reply#"note");
        if isJob or isProgress then stderr << "-- egx: " << reply#"note" << endl;
        if not isProgress then notes = append(if isJob then {} else notes, reply#"note")))

-- The reply to a command: its exit code, and the values that it prints, or the text if it is a job. The exit codes
-- from 3 on, such as that of a counterexample, are answers too.
ask := (arguments, text) -> (
    isJob := first arguments == "sweep";
    request := concatenate("{\"parse\":", toString not isJob,
        ",\"arguments\":[", between(",", json \ arguments), "],\"input\":", json text, "}");
    -- An idle process writes nothing, so only the end of its output can be ready.
    if waiting or (process =!= null and isReady process) then egxStop();
    if process === null then start();
    startWaiting();
    outcome := try lastReply(request, isJob) else (egxStop(); error "egx was interrupted");
    if outcome === null then (egxStop(); error "the egx process has ended; the next call starts a new one");
    stopWaiting();
    (reply, notes) := outcome;
    if member(reply#"status", {1, 2})
    then error concatenate("egx: ", between("\n", notes | if isJob then lines reply#"output" else {}));
    if not isJob then for note in notes do stderr << "-- egx: " << note << endl;
    reply)

-- Semigroups

-- Nested lists are generators whatever their shape. A flat list is a curve, as in MonomialAlgebras.
listed := B -> (
    if #B == 0 then error "there are no generators";
    points := if all(B, b -> instance(b, ZZ)) then (
        top := max B;
        apply(unique prepend(0, B), b -> {top - b, b}))
    else apply(B, b -> if instance(b, Vector) then entries b else b);
    if not all(points, b -> instance(b, VisibleList) and all(b, x -> instance(x, ZZ)))
    then error "expected a list of lists of integers, or the exponents of a curve";
    concatenate("[[", between("],[", apply(points, b -> between(",", toString \ toList b))), "]]"))

-- The columns of a matrix as lists. The complaint is for a matrix that has other entries than integers.
columnsOf := (M, complaint) -> (
    if not member(ring M, {ZZ, QQ}) or not all(flatten entries M, x -> liftable(x, ZZ)) then error complaint;
    if numRows M == 0 then toList(numColumns M : {0}) else entries transpose lift(M, ZZ))

verticesOf := P -> (
    if isEmpty P then error "the polyhedron is not a lattice polytope: it is empty";
    if not isCompact P then error "the polyhedron is not a lattice polytope: it is unbounded";
    columnsOf(vertices P, "the polyhedron is not a lattice polytope: a vertex is not a lattice point"))

-- The text that egx reads for a list, a matrix, a polyhedron, a ring or a label, and the options that say how.
written := (B, isPolytope) -> (
    hull := if isPolytope or instance(B, Polyhedron) then {"--polytope"} else {};
    if instance(B, Matrix) and #hull == 0 and 1 < numColumns B and numColumns B < numRows B
    then stderr << "-- egx: the generators are the " << numColumns B << " columns, not the rows" << endl;
    if instance(B, String) then (B, hull)
    else (listed(
        if instance(B, Matrix) then columnsOf(B, "expected a matrix of integers")
        else if instance(B, Polyhedron) then verticesOf B
        else if instance(B, PolynomialRing) then degrees B
        else B), append(hull, "--rows")))

-- The ring of the user that has a variable for each generator, or null.
ringOf := B -> if instance(B, PolynomialRing) then B else if instance(B, Ideal) then ring B

field := (B, opts) -> (
    kk := if ringOf B === null then opts.CoefficientRing else coefficientRing ringOf B;
    if not (instance(kk, Ring) and (isField kk or kk === ZZ)) then error "expected a field of coefficients";
    kk)

binomials := (R, exponents') -> ideal matrix(R, {apply(exponents', p -> R_(p#0) - R_(p#1))})

analysisOfPoints := (points, kk, topics, more, opts) -> (
    if not (opts.Seconds === infinity or instance(opts.Seconds, Number))
    then error "expected a number of seconds";
    (text, how) := written(points, opts.AsPolytope);
    found := (ask(
        {"analyze", "-", "--json", "--char=" | toString char kk} | more | how
        | (if topics === null then {} else {concatenate("--only=", between(",", topics))})
        | (if opts.Seconds === infinity then {} else {"--timeout=" | toString numeric opts.Seconds}),
        text))#"values";
    if #found != 1 then error("expected one semigroup, but the text has " | toString(#found));
    first found)

isDifference := f -> size f == 2 and sum(terms f, leadCoefficient) == 0

-- Points, one for each variable, whose toric ideal is I. Let L be the lattice of the exponents u - v of the generators
-- x^u - x^v of I. Only points whose relations are the saturation of L can have I as their ideal, and their ideal
-- contains I. So I is toric exactly if it also contains theirs.
pointsOfIdeal := (I, opts) -> (
    R := ring I;
    if not (instance(R, PolynomialRing) and isCommutative R and isField coefficientRing R)
    then error "expected an ideal in a polynomial ring over a field";
    differences := select(I_*, f -> f != 0);
    if not all(differences, isDifference) then differences = flatten entries gens gb I;
    for f in differences do if not isDifference f
    then error("the ideal is not toric: its Groebner basis has " | toString f
        | ", which is no difference of monomials");
    L := if #differences == 0 then map(ZZ^1, ZZ^(numgens R), 0)
        else matrix apply(differences, f -> first exponents f - last exponents f);
    forms := mingens ker L;
    -- The degrees of the variables are the user's own coordinates, if they have just these relations.
    own := if degreeLength R > 0 then matrix degrees R else 0 * forms;
    points := entries if L * own == 0 and rank own == numColumns forms then own else forms;
    if any(entries L, relation -> sum relation != 0)
    and (any(points, p -> all(p, zero)) or not isPointed coneFromVData transpose matrix points)
    then error "the ideal is not toric with a positive grading: no positive weights make it homogeneous";
    found := analysisOfPoints(points, coefficientRing R, {"ideal"}, {"--keep-generators"}, opts);
    if found#"ideal" === null then error("egx: " | found#"unanswered"#"ideal");
    toric := gens binomials(R, found#"ideal");
    basis' := if isHomogeneous I and degreeLength R == 1 and toric != 0 and all(degrees R, d -> first d > 0)
        then gb(I, DegreeLimit => max degrees source toric) else gb I;
    for f in flatten entries toric do if f % basis' != 0
    then error("the ideal is not toric: it is not prime, and lacks " | toString f);
    points)

analysis := (B, topics, more, opts) -> (
    if not instance(opts.AsPolytope, Boolean) then error "expected AsPolytope to be true or false";
    if opts.AsPolytope and ringOf B =!= null then error "AsPolytope needs points, not a ring or an ideal";
    analysisOfPoints(if instance(B, Ideal) then pointsOfIdeal(B, opts) else B, field(B, opts), topics, more, opts))

-- A polynomial ring with a variable x_s for each subscript s, which stands for one of the points. A variable has the
-- degree of its point under the grading. If the grading is null, the point itself is the multidegree.
gradedRing := (kk, subscripts, points, grading) -> kk(monoid[
    apply(subscripts, s -> (getSymbol "x")_s),
    Degrees => if grading === null then points
        else apply(points, p -> sum(p, grading#"form", times) // grading#"denominator")])

toricIdeal := (B, kk, found) -> (
    points := found#"hilbert_basis";
    R := if ringOf B =!= null then ringOf B else gradedRing(kk, toList(0 ..< #points), points, found#"grading");
    binomials(R, found#"ideal"))

-- If the user gave a ring, then the summands keep its multigrading.
shiftedIdeals := (B, kk, found) -> (
    pieces := found#"decomposition";
    P := gradedRing(kk, pieces#"over", pieces#"over", if not instance(B, PolynomialRing) then found#"grading");
    A := if #pieces#"presentation" == 0 then P else P / binomials(P, pieces#"presentation");
    hashTable apply(pieces#"summands", piece -> (
        shift := vector piece#"shift";
        shift => {ideal apply(piece#"ideal", e -> promote(P_e, A)), shift})))

Kinds := {List, Matrix, Polyhedron, PolynomialRing, Ideal, String}
Usual := {AsPolytope => false, CoefficientRing => QQ, Seconds => infinity}

egxRegularity = method(Options => Usual)
for Kind in Kinds do egxRegularity Kind := opts -> B -> (
    found := analysis(B, {"reg"}, {}, opts);
    if found#"reg" === null then error("egx: " | found#"unanswered"#"reg");
    found#"reg")

egxAnalyze = method(Options => append(Usual, Invariants => null))
for Kind in Kinds do egxAnalyze Kind := opts -> B -> (
    topics := if instance(opts.Invariants, String) then {opts.Invariants} else opts.Invariants;
    if topics =!= null and not (instance(topics, List) and all(topics, t -> instance(t, String)))
    then error "expected a list of names, such as {\"reg\", \"ideal\"}";
    -- The ideal belongs in the user's own ring, which may have redundant variables.
    inRing := ringOf B =!= null and topics =!= null and any(topics, t -> member(t, {"ideal", "betti"}));
    found := analysis(B, topics, if inRing then {"--keep-generators"} else {}, opts);
    kk := field(B, opts);
    applyPairs(found, (key, v) -> (key,
        if v === null then v
        else if key == "ideal" then toricIdeal(B, kk, found)
        else if key == "betti" then new BettiTally from apply(v, e -> (e#"i", {e#"degree"}, e#"degree") => e#"rank")
        else if key == "decomposition" then shiftedIdeals(B, kk, found)
        else v)))

decomposition := (B, more, opts) -> (
    found := analysis(B, {"decomposition"}, more, opts);
    shiftedIdeals(B, field(B, opts), found))

egxDecompose = method(Options => Usual)
for Kind in Kinds do (
    egxDecompose Kind := opts -> B -> decomposition(B, {}, opts);
    egxDecompose(Kind, List) := opts -> (B, A) -> decomposition(B, {"--over=" | listed A}, opts))

-- Tables

-- The process may have started in another folder.
located := where -> (
    if match("://", where) or (match("^published(/|$)", where) and not fileExists where) then where
    else if match("^~/", where) then homeDirectory | substring(2, where)
    else toAbsolutePath where)

egxQuery = method()
egxQuery(String, String) := (where, sql) -> (
    rows := (ask({"query", "--format=arrays", "--", located where, sql}, ""))#"values";
    -- A column whose name is taken gets its position appended.
    names := {};
    for name in first rows do (
        while member(name, names) do name = name | "_" | toString(#names + 1);
        names = append(names, name));
    apply(drop(rows, 1), row -> hashTable apply(names, row, identity)))
egxQuery(HashTable, String) := (finished, sql) -> egxQuery(finished#"path", sql)

-- Sweeps

-- An option of the command line, as --name=value, so that no value can be mistaken for another option.
flagsOf := (name, v) -> (
    flag := (if #name == 1 then "-" else "--") | replace("_", "-", name);
    if v === true then {flag}
    else if v === false or v === null then {}
    else {concatenate(flag, "=", between(",", toString \ if instance(v, List) then v else {v}))})

egxSweep = method()
egxSweep(String, List) := (where, choices) -> (
    if not all(choices, c -> instance(c, Option) and instance(first c, String))
    then error "expected a list of options such as {\"dim\" => 3, \"max-degree\" => 8}";
    out := located(if match("^published(/|$)", where) then "./" | where else where);
    text := "";
    flags := flatten for c in choices list (
        (name, v) := toSequence c;
        if name != "within" then flagsOf(name, v)
        else if instance(v, String) then flagsOf(name, if fileExists v then toAbsolutePath v else v)
        else (
            if not any({List, Matrix, Polyhedron}, Kind -> instance(v, Kind))
            then error "expected a list, a matrix, a polyhedron or a string for \"within\"";
            (points, how) := written(v, false);
            text = points;
            append(how, "--within=-")));
    reply := ask({"sweep", "--out=" | out} | unique flags, text);
    -- An exit code tells only the gravest outcome. The run's totals have the others.
    totals := if not member(reply#"status", {3, 4})
    then hashTable {"fails" => false, "open" => reply#"status" == 5 or member("--dry-run", flags)}
    else first egxQuery(out,
        "SELECT failures > 0 AS fails, undecided > 0 OR conjecture_undecided > 0 AS open FROM families");
    hashTable {"path" => out, "verdict" => reply#"output", "counterexample" => reply#"status" == 3,
        "conjecture_fails" => totals#"fails" === true, "undecided" => totals#"open" === true})

beginDocumentation()

doc ///
  Key
    Egx
  Headline
    exact regularity of affine semigroup rings, by the program egx
  Description
    Text
      This package asks egx, the Eisenbud-Goto explorer, about the ring $K[B]$ of an affine semigroup $B$, and about
      the tables of its sweeps. A semigroup is a list of generators, a matrix whose columns are the generators, the list
      of the exponents of a monomial curve, a polynomial ring whose degrees are the generators, a toric ideal, a lattice
      polytope, or a string with a label of egx.
    Example
      egxRegularity {{4,0},{3,1},{1,3},{0,4}}
      egxRegularity monomialCurveIdeal(QQ[a..d], {1,3,4})
    Text
      An ideal must be prime, and generated by differences of monomials. It stands for its quotient ring, in which
      egx gives each minimal generator the degree 1, whatever weights the variables have. So in a standard graded ring,
      @TO egxRegularity@ gives one less than @TO regularity@. The generators of a polytope are its lattice points, each
      with a last coordinate 1.
    Text
      The first call starts one egx process, which serves all later ones and ends with Macaulay2. The package
      looks for the program in the folder {\tt programPaths#"egx"}, then beside this file, and then with
      @TO findProgram@. An interrupt, a time limit or bad input ends the computation with an error, and the next
      call works.
  Subnodes
    egxRegularity
    egxAnalyze
    egxDecompose
    egxSweep
    egxQuery
    egxStop
    AsPolytope
    Seconds
///

doc ///
  Key
    egxRegularity
    (egxRegularity, List)
    (egxRegularity, Matrix)
    (egxRegularity, Polyhedron)
    (egxRegularity, PolynomialRing)
    (egxRegularity, Ideal)
    (egxRegularity, String)
    [egxRegularity, CoefficientRing]
  Headline
    the Castelnuovo-Mumford regularity of a homogeneous semigroup ring
  Usage
    egxRegularity B
  Inputs
    B:{List, Matrix, Polyhedron, PolynomialRing, Ideal, String}
    CoefficientRing => Ring
      the field, unless B is a ring or an ideal
  Outputs
    :ZZ
      the regularity of the ring; that of its ideal is one more
  Description
    Example
      egxRegularity {1,3,4}
      egxRegularity(ZZ/101[a,b,c,d, Degrees => {{7,0},{5,2},{1,6},{0,7}}])
///

doc ///
  Key
    egxAnalyze
    (egxAnalyze, List)
    (egxAnalyze, Matrix)
    (egxAnalyze, Polyhedron)
    (egxAnalyze, PolynomialRing)
    (egxAnalyze, Ideal)
    (egxAnalyze, String)
    [egxAnalyze, CoefficientRing]
    [egxAnalyze, Invariants]
    Invariants
  Headline
    the invariants of a semigroup ring
  Usage
    egxAnalyze B
  Inputs
    B:{List, Matrix, Polyhedron, PolynomialRing, Ideal, String}
    Invariants => List
      the names of the invariants to compute; by default all but "ideal", "betti" and "check"
    CoefficientRing => Ring
      the field, unless B is a ring or an ideal
  Outputs
    :HashTable
      with the keys of {\tt egx analyze --json}
  Description
    Text
      The key "ideal" has an @TO Ideal@, which lies in B if B is a ring, and in its ring if B is an ideal.
      Otherwise its ring has a variable for each point under the key "hilbert_basis".
      That ring is standard graded if the semigroup is homogeneous, and else the
      points are its degrees. The key "betti" has a @TO BettiTally@, and "decomposition" the result of
      @TO egxDecompose@. A value that is undefined is @TO null@, and the key "unanswered" says why.
    Example
      found = egxAnalyze({{4,0},{3,1},{1,3},{0,4}}, Invariants => {"depth", "ideal", "betti"});
      found#"depth"
      found#"ideal"
      found#"betti"
///

doc ///
  Key
    egxDecompose
    (egxDecompose, List)
    (egxDecompose, Matrix)
    (egxDecompose, Polyhedron)
    (egxDecompose, PolynomialRing)
    (egxDecompose, Ideal)
    (egxDecompose, String)
    (egxDecompose, List, List)
    (egxDecompose, Matrix, List)
    (egxDecompose, Polyhedron, List)
    (egxDecompose, PolynomialRing, List)
    (egxDecompose, Ideal, List)
    (egxDecompose, String, List)
    [egxDecompose, CoefficientRing]
  Headline
    a semigroup ring as a sum of shifted monomial ideals
  Usage
    egxDecompose B
    egxDecompose(B, A)
  Inputs
    B:{List, Matrix, Polyhedron, PolynomialRing, Ideal, String}
    A:List
      generators of a subsemigroup with the same cone; by default the smallest one on each extremal ray
    CoefficientRing => Ring
      the field, unless B is a ring or an ideal
  Outputs
    :HashTable
      with a value $\{I, h\}$ for each summand $I(-h)$ of $K[B]$ over $K[A]$, under the key $h$
  Description
    Text
      The ring $K[A]$ has a variable $x_a$ for each generator $a$ of $A$. If $B$ is homogeneous and is not given as a
      ring, then $x_a$ has the degree that $a$ has in $B$, which is 1 by default. Otherwise its degree is $a$.
    Example
      egxDecompose {{4,0},{3,1},{1,3},{0,4}}
///

doc ///
  Key
    egxSweep
    (egxSweep, String, List)
  Headline
    check a whole family of semigroups
  Usage
    egxSweep(where, choices)
  Inputs
    where:String
      the folder of the run; an unfinished run there goes on
    choices:List
      the options of {\tt egx sweep}, each as its name without the dashes, and its value
  Outputs
    :HashTable
      with the keys "path", "verdict", "counterexample", "conjecture_fails" and "undecided"
  Description
    Text
      An option without a value takes @TO true@, and "within" also takes a list, a matrix or a polyhedron. A sweep
      proves a conjecture for its family only if "conjecture_fails" and "undecided" are both false.
    Pre
      curves = egxSweep("results/curves", {"dim" => 2, "max-degree" => 5, "conjecture" => "unimodal(h_vector)"});
      curves#"conjecture_fails"
      egxQuery(curves, "SELECT sum(classes) AS curves FROM summary")
///

doc ///
  Key
    egxQuery
    (egxQuery, String, String)
    (egxQuery, HashTable, String)
  Headline
    the rows of an SQL query over the tables of egx
  Usage
    egxQuery(where, sql)
  Inputs
    where:{String, HashTable}
      the folder of a run, a result of @TO egxSweep@, or "published" for the results that ship with egx
    sql:String
  Outputs
    :List
      with a hash table for each row
  Description
    Text
      The column "points" has the generators as a list. The column "dim" is the dimension of the ring, so dim 3 means
      surfaces.
    Example
      rows = egxQuery("published", "SELECT label, points FROM sharp WHERE dim = 3 AND degree = 5 AND reg = 3")
      egxRegularity rows#0#"points"
///

doc ///
  Key
    egxStop
  Headline
    end the egx process
  Usage
    egxStop()
  Description
    Text
      This frees its memory. The next call starts a new one.
///

doc ///
  Key
    AsPolytope
    [egxRegularity, AsPolytope]
    [egxAnalyze, AsPolytope]
    [egxDecompose, AsPolytope]
  Headline
    take all lattice points of the convex hull
  Description
    Text
      With this option, the points span a polytope. The generators are its lattice points, each with a last
      coordinate 1. The polytope keeps its own lattice, so Reeve's tetrahedron is not normal. A @TO Polyhedron@ needs no
      option.
    Example
      reeve = {{0,0,0},{1,0,0},{0,1,0},{1,1,5}};
      (egxAnalyze(reeve, AsPolytope => true, Invariants => "lattice_index"))#"lattice_index"
///

doc ///
  Key
    Seconds
    [egxRegularity, Seconds]
    [egxAnalyze, Seconds]
    [egxDecompose, Seconds]
  Headline
    a time limit
  Description
    Text
      After so many seconds the call ends with an error. By default there is no limit.
///

TEST ///
quartic = {{4,0},{3,1},{1,3},{0,4}};
R = ZZ/101[a,b,c,d, Degrees => quartic];
assert(apply({quartic, {1,3,4}, R, "v2-0-1-3-4", vector \ quartic}, egxRegularity) == {2,2,2,2,2})
found = egxAnalyze(R, Invariants => {"ideal", "betti", "depth", "normal"});
S = ZZ/101[s,t];
assert(found#"ideal" == ker map(S, R, apply(quartic, e -> S_e)))
assert(found#"betti" === betti res sub(found#"ideal", ZZ/101[a,b,c,d]))
assert(found#"depth" === 1 and found#"normal" === false and found#"characteristic" === 101)
assert(ring found#"ideal" === R)
for B in {{1,3,4}, append(quartic, {4,4}), "v2-0-1-3-4"} do (
    found = egxAnalyze(B, Invariants => {"ideal", "betti"}, CoefficientRing => ZZ/2);
    I = found#"ideal";
    assert(degree I == 4 and regularity comodule I == 2 and char ring I == 2 and found#"betti" === betti res I))
found = egxAnalyze({{3},{5},{7}}, Invariants => {"reg", "ideal", "betti"});
assert(found#"reg" === null and degrees ring found#"ideal" == {{3},{5},{7}} and found#"betti" === betti res found#"ideal")
///

TEST ///
needsPackage "Polyhedra"
fails = f -> try (f(); false) else true;
A = matrix {{4,3,1,0},{0,1,3,4}};
assert(egxRegularity A == 2 and egxRegularity sub(A, QQ) == 2 and (egxAnalyze A)#"generators" == entries transpose A)
triangle = matrix {{0,3,0},{0,0,3}};
for found in {egxAnalyze convexHull triangle, egxAnalyze(triangle, AsPolytope => true)}
do assert(found#"degree" == 9 and found#"codim" == 7 and found#"reg" == 2)
found = egxAnalyze convexHull matrix {{0,1,0,1},{0,0,1,1},{0,0,0,5}};
assert(found#"lattice_index" == 5 and not found#"idp")
assert(egxRegularity convexHull matrix {{-1},{2}} == 0)
for P in {convexHull(1/2 * triangle), convexHull(triangle, matrix {{1},{1}}), emptyPolyhedron 2,
    1/2 * A, matrix {{1.5}}}
do assert fails(() -> egxRegularity P)
///

TEST ///
fails = f -> try (f(); false) else true;
R = ZZ/101[a..d];
I = monomialCurveIdeal(R, {1,3,4});
mixed = ideal(I_* + a * I_0 * {0,1,1,1});
for J in {I, mixed, ideal(0_R), ideal(a - b, b*c - d^2), ideal(2*a*b - 2*c*d), sub(I, ZZ/2[a..d])} do (
    found = egxAnalyze(J, Invariants => {"reg", "degree", "ideal", "betti"});
    assert(found#"ideal" == J and found#"reg" == regularity comodule J and found#"degree" == degree J);
    assert(found#"betti" === betti res trim J))
use R;
for J in {ideal(a*b), ideal(a^2 - b^2), ideal(a*b - 2*c*d), ideal(a*b + c*d), ideal(drop(I_*, -1)), ideal(1_R),
    ideal(a - 1), ideal(a*b - 1), ideal(a*b - a*c), sub(I, R / a^9), ideal 2}
do assert fails(() -> egxRegularity J)
assert fails(() -> egxRegularity(I, AsPolytope => true))
quartic = {{4,0},{3,1},{1,3},{0,4}};
assert((egxAnalyze sub(I, ZZ/101[a..d, Degrees => quartic]))#"generators" == quartic)
assert(#egxDecompose I == 4 and egxRegularity sub(I, ZZ/101[a..d, Degrees => {1,2,4,5}]) == 2)
found = egxAnalyze({1,2,3}, Invariants => {"known_as", "catalogue"});
assert(first found#"known_as" == "rational normal curve of degree 3" and found#"catalogue" == "v2-0-1-2-3")
S = QQ[x,y];
assert((egxAnalyze(ideal(x^3 - y^2), Invariants => "gorenstein"))#"gorenstein")
///

TEST ///
curves = egxSweep(temporaryFileName(),
    {"d" => 2, "alpha" => 4, "columns" => {"depth", "smooth"}, "conjecture" => "reg < 3"});
assert(curves#"conjecture_fails" and not curves#"counterexample" and not curves#"undecided")
assert(egxQuery(curves, "SELECT DISTINCT reg FROM failures") === {hashTable {"reg" => 3}})
square = egxSweep(temporaryFileName(),
    {"within" => matrix {{0,1,0,1},{0,0,1,1}}, "polytope" => true, "conjecture" => "NULL"});
assert(square#"undecided" and not square#"conjecture_fails")
assert((egxQuery(square, "SELECT classes FROM families"))#0#"classes" == 5)
assert((egxSweep(temporaryFileName(), {"d" => 2, "alpha" => 2, "dry-run" => true}))#"undecided")
assert(try (egxSweep(temporaryFileName(), {"no-such-option" => 1}); false) else true)
///

TEST ///
pieces = egxDecompose {{4,0},{3,1},{1,3},{0,4}};
assert(#pieces == 4 and numgens first pieces#(vector {2,2}) == 2)
assert(max apply(values pieces, p -> regularity module first p + sum entries last p // 4) == 2)
square = {{1,0,0},{1,2,0},{1,0,2},{1,2,2},{1,1,0}};
baseOf = pieces -> ring first first values pieces;
assert(not isPolynomialRing baseOf egxDecompose square and degree baseOf egxDecompose square == 2)
pieces = egxDecompose({1,3,4}, {{8,0},{0,4}});
assert(#pieces == 8 and degrees baseOf pieces == {{2},{1}})
assert(degrees baseOf egxDecompose(QQ[a,b,c, Degrees => {{2,0},{1,1},{0,2}}]) == {{2,0},{0,2}})
///

TEST ///
text = "a \"b\" \\ \n ') ; exit 1 -- é";
rows = egxQuery("published", "SELECT '" | replace("'", "''", text) | "' AS t, -1.5e-7 AS r, [1, NULL] AS l");
assert(rows#0#"t" === text and rows#0#"r" < 0 and rows#0#"l" === {1, null})
assert((egxQuery("published", "SELECT classes FROM families WHERE run = 'd3a5'"))#0#"classes" == 351615)
row = first egxQuery("published", "SELECT ['inf', '-inf', 'nan']::DOUBLE[] AS r, 'NaN' AS r, 1.0000000000000000001 AS q");
assert(row#"r"#0 == infinity and row#"r"#1 == -infinity and instance(row#"r"#2, RR) and not isANumber row#"r"#2)
assert(row#"r_2" === "NaN" and row#"q" === 1 + 1/10^19)
///

TEST ///
fails = f -> try (f(); false) else true;
hard = {{1,0,0,0}} | apply(15, i -> {1, (i+2)^5 % 1009, (i+3)^4 % 997, (i+5)^6 % 991});
for f in {() -> egxRegularity {{1,2},{3}}, () -> egxRegularity {{3},{5}}, () -> egxRegularity {{1/2}},
    () -> egxRegularity "C~\nD~{",
    () -> egxQuery("published", "DROP VIEW sharp"), () -> egxRegularity(hard, Seconds => 0.2),
    () -> (alarm 1; egxRegularity hard), () -> (egxStop(); error "stopped")}
do assert(fails f and egxRegularity {1,3,4} == 2)
///
