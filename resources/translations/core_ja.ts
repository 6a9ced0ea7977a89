<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="ja">
  <context>
    <name>busweb</name>
    <message>
      <source>"{label}" ({flag})</source>
      <translation>「{label}」({flag})</translation>
    </message>
    <message>
      <source>A GeoPackage for the routes that are drawn.</source>
      <translation>抽出した路線を保存する GeoPackage です。</translation>
    </message>
    <message>
      <source>A pinned route is missing.</source>
      <translation>固定路線が含まれていません。</translation>
    </message>
    <message>
      <source>A plan in this folder would replace {path}. Choose another output folder.</source>
      <translation>このフォルダに計画を保存すると {path} が上書きされます。別の出力フォルダを選んでください。</translation>
    </message>
    <message>
      <source>A plan.json, a line layer or a GTFS feed of routes that the plan must hold as they are.</source>
      <translation>計画にそのまま含める路線の plan.json、ラインレイヤ、GTFS フィードのいずれかです。</translation>
    </message>
    <message>
      <source>A plan.json, a line layer or a GTFS feed.</source>
      <translation>plan.json、ラインレイヤ、GTFS フィードのいずれかです。</translation>
    </message>
    <message>
      <source>A plan.json, a line layer or a GTFS feed. The new plan is compared with them.</source>
      <translation>plan.json、ラインレイヤ、GTFS フィードのいずれかです。新しい計画と比較します。</translation>
    </message>
    <message>
      <source>A web.gpkg, or a folder with links.csv and optionally nodes.csv.</source>
      <translation>web.gpkg、または links.csv（と任意で nodes.csv）のあるフォルダです。</translation>
    </message>
    <message>
      <source>As in the paper</source>
      <translation>論文の方法</translation>
    </message>
    <message>
      <source>At least this many routes pass each required place. Unset, every route does.</source>
      <translation>各拠点を少なくともこの数の路線が通ります。未指定の場合は全路線が通ります。</translation>
    </message>
    <message>
      <source>At least {needed} routes must change, but {option} is {limit}. Today's route {number} cannot stay: {fault}. Allow more changes or, if it can still be driven, turn on {excuse}.</source>
      <translation>少なくとも {needed} 本の路線を変更する必要がありますが、{option} は {limit} です。現行路線 {number} は残せません: {fault}。変更の上限を増やすか、まだ走行できる路線であれば {excuse} を有効にしてください。</translation>
    </message>
    <message>
      <source>At most this many of the plan's routes are not among today's.</source>
      <translation>現行路線にない路線をこの数以下にします。</translation>
    </message>
    <message>
      <source>Avoiding links</source>
      <translation>避けるリンク</translation>
    </message>
    <message>
      <source>Avoiding zones</source>
      <translation>避けるゾーン</translation>
    </message>
    <message>
      <source>Best objective after {seconds:.0f} s: {objective:.6g}</source>
      <translation>{seconds:.0f} 秒時点の最良の目的関数値: {objective:.6g}</translation>
    </message>
    <message>
      <source>Best plan so far</source>
      <translation>その時点の最良の計画</translation>
    </message>
    <message>
      <source>Bound: no plan is better</source>
      <translation>限界値（これより良い計画はない）</translation>
    </message>
    <message>
      <source>Budget of route time</source>
      <translation>総路線所要時間の上限</translation>
    </message>
    <message>
      <source>Cancelled before any valid plan was found.</source>
      <translation>有効な計画が見つかる前に中止しました。</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>中止しました。</translation>
    </message>
    <message>
      <source>Capacity</source>
      <translation>輸送力</translation>
    </message>
    <message>
      <source>Compiling the search for this computer</source>
      <translation>このコンピュータ用に探索プログラムをコンパイルしています</translation>
    </message>
    <message>
      <source>Cost of a change</source>
      <translation>乗換抵抗</translation>
    </message>
    <message>
      <source>Count the routes within the limits, and draw some of them.</source>
      <translation>制約を満たす路線を数え、その一部を抽出します。</translation>
    </message>
    <message>
      <source>Demand is estimated.</source>
      <translation>需要は推計値です。</translation>
    </message>
    <message>
      <source>Direct: nobody changes buses</source>
      <translation>直通: 乗換なし</translation>
    </message>
    <message>
      <source>Draw this many different routes at random from those counted.</source>
      <translation>数えた路線の中から、重複なしでこの数だけ無作為に抽出します。</translation>
    </message>
    <message>
      <source>Drawn routes</source>
      <translation>抽出した路線</translation>
    </message>
    <message>
      <source>Dwell</source>
      <translation>停車時間</translation>
    </message>
    <message>
      <source>Each vehicle runs one route; two may share one. With transfers, the number of routes.</source>
      <translation>各車両が 1 路線を受け持ちます。同じ路線を複数の車両が走ることもあります。乗換モデルでは路線数です。</translation>
    </message>
    <message>
      <source>Elite share</source>
      <translation>エリートの割合</translation>
    </message>
    <message>
      <source>End zones</source>
      <translation>終点ゾーン</translation>
    </message>
    <message>
      <source>Enumerating the candidate routes</source>
      <translation>候補路線を列挙しています</translation>
    </message>
    <message>
      <source>Excuse given routes from the limits</source>
      <translation>指定した路線は制約の対象外とする</translation>
    </message>
    <message>
      <source>Fewest stops</source>
      <translation>停留所数の下限</translation>
    </message>
    <message>
      <source>Fewest vehicle-minutes per rider (direct)</source>
      <translation>利用者 1 人あたりの車両時間を最小化（直通）</translation>
    </message>
    <message>
      <source>Find the best routes for a web and its demand.</source>
      <translation>ネットワークと需要から最良の路線を求めます。</translation>
    </message>
    <message>
      <source>First use: compiling the search for this computer. Later runs start at once.</source>
      <translation>初回のため、このコンピュータ用に探索プログラムをコンパイルしています。次回からはすぐに始まります。</translation>
    </message>
    <message>
      <source>Forbidden links</source>
      <translation>使用禁止リンク</translation>
    </message>
    <message>
      <source>How many processor cores to use. Unset, all of them.</source>
      <translation>使用する CPU コア数です。未指定の場合はすべて使います。</translation>
    </message>
    <message>
      <source>How often each vehicle runs out and back. It sets the daily cost, and nothing else.</source>
      <translation>各車両が 1 日に往復する回数です。1 日あたり費用の計算にだけ使います。</translation>
    </message>
    <message>
      <source>How steeply the logit curve of mode choice falls.</source>
      <translation>交通手段選択のロジット曲線が下がる急さです。</translation>
    </message>
    <message>
      <source>How the search converged</source>
      <translation>探索の収束</translation>
    </message>
    <message>
      <source>How the share of travellers who take the bus falls as the ride gets longer (direct model).</source>
      <translation>乗車時間が長くなるにつれてバスの分担率がどう下がるかを選びます（直通モデル）。</translation>
    </message>
    <message>
      <source>How trips are loaded onto the routes (transfers model): all on the quickest way, or spread over the reasonable ways. The objective is always that of the quickest way.</source>
      <translation>トリップを路線へ配分する方法です（乗換モデル）。すべて最短経路に乗せるか、妥当な経路に分散させます。目的関数は常に最短経路で計算します。</translation>
    </message>
    <message>
      <source>Least total route time (transfers)</source>
      <translation>総路線所要時間を最小化（乗換）</translation>
    </message>
    <message>
      <source>Links that no route may use, each as two zone ids: 03:07,07:12.</source>
      <translation>どの路線も通れないリンクを、ゾーン ID の組で指定します（例: 03:07,07:12）。</translation>
    </message>
    <message>
      <source>Logit curve</source>
      <translation>ロジット曲線</translation>
    </message>
    <message>
      <source>Logit over reasonable ways</source>
      <translation>妥当な経路へのロジット配分</translation>
    </message>
    <message>
      <source>Longest route</source>
      <translation>路線長の上限</translation>
    </message>
    <message>
      <source>Longest route time</source>
      <translation>路線所要時間の上限</translation>
    </message>
    <message>
      <source>MB</source>
      <translation>MB</translation>
    </message>
    <message>
      <source>Mean trip, min</source>
      <translation>平均所要時間（分）</translation>
    </message>
    <message>
      <source>Memory budget</source>
      <translation>メモリ上限</translation>
    </message>
    <message>
      <source>Mode choice</source>
      <translation>交通手段選択</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>モデル</translation>
    </message>
    <message>
      <source>Most riders (direct)</source>
      <translation>利用者数を最大化（直通）</translation>
    </message>
    <message>
      <source>Most routes changed</source>
      <translation>変更する路線数の上限</translation>
    </message>
    <message>
      <source>Most stops</source>
      <translation>停留所数の上限</translation>
    </message>
    <message>
      <source>No plan was found that anyone would ride. Check the demand, and {option}.</source>
      <translation>利用者のいる計画が見つかりませんでした。需要と {option} を確認してください。</translation>
    </message>
    <message>
      <source>No plan within these limits is better: this one is proved best.</source>
      <translation>この制約のもとで、これより良い計画はありません（最適であることを証明済みです）。</translation>
    </message>
    <message>
      <source>No plan within these limits is more than {percent:g}% better.</source>
      <translation>この制約のもとで、これより {percent:g}% を超えて良い計画はありません。</translation>
    </message>
    <message>
      <source>No route can serve these zones: {zones}. From the allowed terminals, that takes {option} of at least {least:g}, and it is {limit:g}. Raise it, or name the zones in {optional}.</source>
      <translation>次のゾーンを通れる路線がありません: {zones}。指定の起終点からは {option} が少なくとも {least:g} 必要ですが、現在は {limit:g} です。値を上げるか、これらのゾーンを {optional} に指定してください。</translation>
    </message>
    <message>
      <source>No route has fewer stops, its two ends included.</source>
      <translation>起終点を含む停留所数がこれより少ない路線は作りません。</translation>
    </message>
    <message>
      <source>No route has more stops, its two ends included.</source>
      <translation>起終点を含む停留所数がこれより多い路線は作りません。</translation>
    </message>
    <message>
      <source>No route is longer. Unset, it is 30 km for the direct model, with no limit for transfers.</source>
      <translation>これより長い路線は作りません。未指定の場合、直通モデルでは 30 km、乗換モデルでは制約なしです。</translation>
    </message>
    <message>
      <source>No route is shorter. Unset, it is 5 km for the direct model, with no limit for transfers.</source>
      <translation>これより短い路線は作りません。未指定の場合、直通モデルでは 5 km、乗換モデルでは制約なしです。</translation>
    </message>
    <message>
      <source>No route meets the limits on length, time, stops and terminals. Loosen them.</source>
      <translation>路線長、所要時間、停留所数、起終点の制約を満たす路線がありません。制約を緩めてください。</translation>
    </message>
    <message>
      <source>No route serves these zones: {zones}.</source>
      <translation>次のゾーンを通る路線がありません: {zones}。</translation>
    </message>
    <message>
      <source>No route takes longer from end to end.</source>
      <translation>起点から終点までの所要時間がこれを超える路線は作りません。</translation>
    </message>
    <message>
      <source>No usable link leads from these zones to where routes must start, end or pass: {zones}. Link them, or name them in {option}.</source>
      <translation>次のゾーンから起終点や拠点へ至る使用可能なリンクがありません: {zones}。リンクでつなぐか、{option} に指定してください。</translation>
    </message>
    <message>
      <source>No valid plan was found within the time limit of {seconds:g} s, although one may exist. Allow more time, more vehicles or longer routes, or make remote zones optional.</source>
      <translation>制限時間 {seconds:g} 秒以内に有効な計画が見つかりませんでした（存在しないとは限りません）。時間や車両を増やす、路線長の上限を上げる、遠いゾーンの運行を必須としない、のいずれかをお試しください。</translation>
    </message>
    <message>
      <source>Objective</source>
      <translation>目的</translation>
    </message>
    <message>
      <source>One end of each route is among these zone ids, comma-separated. Unset, it may be any zone.</source>
      <translation>各路線の一端をこのゾーン ID（カンマ区切り）の中から選びます。未指定の場合はすべてのゾーンが対象です。</translation>
    </message>
    <message>
      <source>Only routes that stop at all of these zone ids, comma-separated.</source>
      <translation>これらのゾーン ID（カンマ区切り）すべてに停車する路線だけを対象にします。</translation>
    </message>
    <message>
      <source>Only routes that stop at none of these zone ids, comma-separated.</source>
      <translation>これらのゾーン ID（カンマ区切り）のどれにも停車しない路線だけを対象にします。</translation>
    </message>
    <message>
      <source>Only routes that use all of these links: 03:07,07:12.</source>
      <translation>これらのリンクをすべて通る路線だけを対象にします（例: 03:07,07:12）。</translation>
    </message>
    <message>
      <source>Only routes that use none of these links: 03:07,07:12.</source>
      <translation>これらのリンクをどれも通らない路線だけを対象にします（例: 03:07,07:12）。</translation>
    </message>
    <message>
      <source>Optional zones</source>
      <translation>運行を必須としないゾーン</translation>
    </message>
    <message>
      <source>Output folder</source>
      <translation>出力フォルダ</translation>
    </message>
    <message>
      <source>Pinned routes</source>
      <translation>固定路線</translation>
    </message>
    <message>
      <source>Pinned routes and today's may stay although they break a limit, and zones that today's routes miss need not be served. New routes still keep every limit.</source>
      <translation>固定路線と現行路線は制約を満たさなくても残せます。現行路線が通らないゾーンへの運行も必須としません。新しい路線はすべての制約を守ります。</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>計画</translation>
    </message>
    <message>
      <source>Plan a small town's buses.</source>
      <translation>小さなまちのバス路線を計画します。</translation>
    </message>
    <message>
      <source>Planning the vehicles one after another</source>
      <translation>車両を 1 台ずつ計画しています</translation>
    </message>
    <message>
      <source>Price per km</source>
      <translation>走行キロ単価</translation>
    </message>
    <message>
      <source>Price per vehicle-hour</source>
      <translation>車両時間単価</translation>
    </message>
    <message>
      <source>Quickest way</source>
      <translation>最短経路</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>乱数シード</translation>
    </message>
    <message>
      <source>Reading the web and the demand</source>
      <translation>ネットワークと需要を読み込んでいます</translation>
    </message>
    <message>
      <source>Required places</source>
      <translation>必ず経由する拠点</translation>
    </message>
    <message>
      <source>Ride that nobody takes</source>
      <translation>利用者がいなくなる乗車時間</translation>
    </message>
    <message>
      <source>Riders a day</source>
      <translation>1 日の利用者数</translation>
    </message>
    <message>
      <source>Round trips a day</source>
      <translation>1 日の往復回数</translation>
    </message>
    <message>
      <source>Route choice</source>
      <translation>経路選択</translation>
    </message>
    <message>
      <source>Route {number} cannot be scored: {fault}. A route passes linked zones, each once.</source>
      <translation>路線 {number} は評価できません: {fault}。路線は、リンクでつながったゾーンを 1 回ずつ通る必要があります。</translation>
    </message>
    <message>
      <source>Route {number}: {fault}.</source>
      <translation>路線 {number}: {fault}。</translation>
    </message>
    <message>
      <source>Routes that run today</source>
      <translation>現行路線</translation>
    </message>
    <message>
      <source>Routes through each required place</source>
      <translation>各拠点を経由する路線数</translation>
    </message>
    <message>
      <source>Routes to draw</source>
      <translation>抽出する路線数</translation>
    </message>
    <message>
      <source>Routes to score</source>
      <translation>評価する路線</translation>
    </message>
    <message>
      <source>Routes within the limits: {count:,}.</source>
      <translation>制約を満たす路線: {count:,} 本。</translation>
    </message>
    <message>
      <source>Run `{command} --help` for the options.</source>
      <translation>オプションは `{command} --help` で確認できます。</translation>
    </message>
    <message>
      <source>Samples</source>
      <translation>サンプル数</translation>
    </message>
    <message>
      <source>Scale of logit route choice</source>
      <translation>ロジット経路選択のスケール</translation>
    </message>
    <message>
      <source>Score routes of your own.</source>
      <translation>自分で作った路線を評価します。</translation>
    </message>
    <message>
      <source>Scoring the routes</source>
      <translation>路線を評価しています</translation>
    </message>
    <message>
      <source>Search method</source>
      <translation>探索方法</translation>
    </message>
    <message>
      <source>Seconds</source>
      <translation>経過時間（秒）</translation>
    </message>
    <message>
      <source>Shortest mean trip (transfers)</source>
      <translation>平均所要時間を最小化（乗換）</translation>
    </message>
    <message>
      <source>Shortest route</source>
      <translation>路線長の下限</translation>
    </message>
    <message>
      <source>Slope of the logit curve</source>
      <translation>ロジット曲線の傾き</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>走行速度</translation>
    </message>
    <message>
      <source>Spider web</source>
      <translation>スパイダーネットワーク</translation>
    </message>
    <message>
      <source>Start zones</source>
      <translation>起点ゾーン</translation>
    </message>
    <message>
      <source>Straight line</source>
      <translation>直線</translation>
    </message>
    <message>
      <source>The ZDD has {nodes:,} nodes.</source>
      <translation>ZDD の節点数は {nodes:,} です。</translation>
    </message>
    <message>
      <source>The ZDD holds all {count:,} routes within the limits.</source>
      <translation>制約を満たす全 {count:,} 路線を ZDD に格納しました。</translation>
    </message>
    <message>
      <source>The ZDD of the whole web would not fit in the memory budget or the time limit, so routes are drawn from corridors of it.</source>
      <translation>ネットワーク全体の ZDD はメモリ上限または制限時間に収まらないため、コリドーから路線を抽出します。</translation>
    </message>
    <message>
      <source>The ZDD of the whole web would not fit, so the routes are counted by walking the web.</source>
      <translation>ネットワーク全体の ZDD は大きすぎるため、ネットワークをたどって路線を数えます。</translation>
    </message>
    <message>
      <source>The best share of each round's draws, from which the next round learns (the paper's rho).</source>
      <translation>各反復の抽出のうち、次の反復の学習に使う上位の割合です（論文の ρ）。</translation>
    </message>
    <message>
      <source>The bus's speed on links that have no travel time of their own.</source>
      <translation>所要時間が与えられていないリンクでのバスの速度です。</translation>
    </message>
    <message>
      <source>The computer ran out of memory. Merge to fewer zones, or tighten the limits.</source>
      <translation>メモリが不足しました。ゾーンを統合して減らすか、制約を厳しくしてください。</translation>
    </message>
    <message>
      <source>The cost of one vehicle and driver for an hour. The default is a placeholder, in yen.</source>
      <translation>車両 1 台と運転者の 1 時間あたりの費用です。既定値は仮の値（円）です。</translation>
    </message>
    <message>
      <source>The cost of running one vehicle for a kilometre. The default is a placeholder, in yen.</source>
      <translation>車両 1 台が 1 km 走る費用です。既定値は仮の値（円）です。</translation>
    </message>
    <message>
      <source>The demand has no trips between different zones, so there is nothing to plan for.</source>
      <translation>異なるゾーン間のトリップが需要にないため、計画を作成できません。</translation>
    </message>
    <message>
      <source>The folder of a plan.</source>
      <translation>計画のフォルダです。</translation>
    </message>
    <message>
      <source>The folder that the results go to.</source>
      <translation>結果を保存するフォルダです。</translation>
    </message>
    <message>
      <source>The language of messages and outputs.</source>
      <translation>メッセージと出力の言語です。</translation>
    </message>
    <message>
      <source>The larger it is, the more trips take the quickest way.</source>
      <translation>大きいほど最短経路に集中します。</translation>
    </message>
    <message>
      <source>The most trips a day that one vehicle takes from one zone to another (direct model).</source>
      <translation>1 台の車両が、あるゾーンから別のゾーンへ 1 日に運べるトリップ数の上限です（直通モデル）。</translation>
    </message>
    <message>
      <source>The number of draws in each round of cross-entropy (the paper's N).</source>
      <translation>クロスエントロピー法の各反復で抽出する数です（論文の N）。</translation>
    </message>
    <message>
      <source>The other end is among these zone ids, comma-separated. Unset, it may be any zone.</source>
      <translation>もう一端をこのゾーン ID（カンマ区切り）の中から選びます。未指定の場合はすべてのゾーンが対象です。</translation>
    </message>
    <message>
      <source>The paper's method lists every route, and {count:,} do not fit in the memory budget. Choose method auto, or tighten the limits.</source>
      <translation>論文の方法はすべての路線を列挙しますが、{count:,} 路線はメモリ上限に収まりません。探索方法に auto を選ぶか、制約を厳しくしてください。</translation>
    </message>
    <message>
      <source>The paper's method plans for the direct model only. Choose method auto.</source>
      <translation>論文の方法は直通モデル専用です。探索方法に auto を選んでください。</translation>
    </message>
    <message>
      <source>The paper's method plans one vehicle at a time, and is there for comparison.</source>
      <translation>論文の方法は車両を 1 台ずつ計画するもので、比較用です。</translation>
    </message>
    <message>
      <source>The pinned route {route} cannot be kept: {fault}. Change it or the limit, or turn on {option}.</source>
      <translation>固定路線 {route} は残せません: {fault}。路線か制約を変更するか、{option} を有効にしてください。</translation>
    </message>
    <message>
      <source>The routes give no way between these zones, which have demand: {pairs}.</source>
      <translation>需要のある次のゾーン間を、この路線網では移動できません: {pairs}。</translation>
    </message>
    <message>
      <source>The routes take {time:.1f} min in all, over the budget of {limit:g}.</source>
      <translation>総路線所要時間 {time:.1f} 分が上限 {limit:g} を超えます。</translation>
    </message>
    <message>
      <source>The routes' end-to-end times add up to no more than this.</source>
      <translation>各路線の片道所要時間の合計をこの値以下にします。</translation>
    </message>
    <message>
      <source>The same seed gives the same plan, unless the time limit cuts the search.</source>
      <translation>制限時間で打ち切られない限り、同じシードからは同じ計画が得られます。</translation>
    </message>
    <message>
      <source>The search ended without a valid plan, although one may exist. Allow more vehicles or longer routes, make remote zones optional, or try another seed or method.</source>
      <translation>有効な計画が見つからないまま探索が終わりました（存在しないとは限りません）。車両を増やす、路線長の上限を上げる、遠いゾーンの運行を必須としない、別のシードや探索方法を使う、のいずれかをお試しください。</translation>
    </message>
    <message>
      <source>The search then ends with its best plan so far. Compiling on first use is not counted.</source>
      <translation>この時間が過ぎると、その時点の最良の計画で探索を終えます。初回のコンパイル時間は含みません。</translation>
    </message>
    <message>
      <source>The search was stopped; this is the best plan that it found.</source>
      <translation>探索を途中で止めました。それまでに見つかった最良の計画です。</translation>
    </message>
    <message>
      <source>The solver failed: {error}. Please report this, with the log.</source>
      <translation>ソルバーでエラーが発生しました: {error}。ログを添えてご報告ください。</translation>
    </message>
    <message>
      <source>The straight line reaches zero at this ride time. The line and the logit curve both give one half at half this time.</source>
      <translation>直線の分担率はこの乗車時間で 0 になります。直線もロジット曲線も、この半分の時間で 50% になります。</translation>
    </message>
    <message>
      <source>The time added to a trip for each change of bus (transfers model).</source>
      <translation>乗換 1 回ごとに所要時間へ加える時間です（乗換モデル）。</translation>
    </message>
    <message>
      <source>The time limit ended the search; this is the best plan that it found.</source>
      <translation>制限時間で探索を終えました。それまでに見つかった最良の計画です。</translation>
    </message>
    <message>
      <source>The time spent at each stop between a route's ends.</source>
      <translation>起終点以外の各停留所で停車する時間です。</translation>
    </message>
    <message>
      <source>The web's links have times but no lengths, so no route reaches {km:g} km. Set {option} to 0, and limit routes by time or by stops.</source>
      <translation>リンクに所要時間はありますが距離がないため、{km:g} km に達する路線がありません。{option} を 0 にして、所要時間か停留所数で制約してください。</translation>
    </message>
    <message>
      <source>The {model} model has no objective {objective}. Choose one of {choices}.</source>
      <translation>{model} モデルに目的 {objective} はありません。{choices} のいずれかを選んでください。</translation>
    </message>
    <message>
      <source>There are no routes to score. Give at least one.</source>
      <translation>評価する路線がありません。1 本以上指定してください。</translation>
    </message>
    <message>
      <source>There are too many routes to count in {seconds:g} s. Tighten the limits, or raise {option}. Planning does not need this count.</source>
      <translation>路線が多すぎて {seconds:g} 秒では数えきれません。制約を厳しくするか、{option} を増やしてください。計画の作成にこの数は不要です。</translation>
    </message>
    <message>
      <source>There are {routes} routes for {vehicles} vehicles.</source>
      <translation>車両 {vehicles} 台に対して路線が {routes} 本あります。</translation>
    </message>
    <message>
      <source>There is demand from zone {first} to zone {second}, but no usable links join them, and the transfers model connects every pair. Link them, or take those trips out.</source>
      <translation>ゾーン {first} から {second} への需要がありますが、両者を結ぶ使用可能なリンクがありません。乗換モデルはすべてのゾーンペアを結ぶため、リンクでつなぐか、そのトリップを除いてください。</translation>
    </message>
    <message>
      <source>There is no proof of how much better another plan could be.</source>
      <translation>ほかの計画がどれだけ良くなり得るかは証明できていません。</translation>
    </message>
    <message>
      <source>These routes share no stop with the main network: {routes}. To bring every route to the centre, name its zone in {option}.</source>
      <translation>次の路線は、主要な路線網と停留所を共有していません: {routes}。すべての路線を中心部へ通すには、そのゾーンを {option} に指定してください。</translation>
    </message>
    <message>
      <source>Threads</source>
      <translation>スレッド数</translation>
    </message>
    <message>
      <source>Through links</source>
      <translation>経由するリンク</translation>
    </message>
    <message>
      <source>Through zones</source>
      <translation>経由するゾーン</translation>
    </message>
    <message>
      <source>Time limit</source>
      <translation>制限時間</translation>
    </message>
    <message>
      <source>Today's routes take {route_min:.1f} min and carry {riders:.1f} trips; routes changed: {changes}.</source>
      <translation>現行路線は総所要時間 {route_min:.1f} 分で {riders:.1f} トリップを運びます。変更する路線は {changes} 本です。</translation>
    </message>
    <message>
      <source>Today's routes to pin</source>
      <translation>固定する現行路線</translation>
    </message>
    <message>
      <source>Too few routes pass these required places: {zones}.</source>
      <translation>次の拠点を通る路線が足りません: {zones}。</translation>
    </message>
    <message>
      <source>Total route time, min</source>
      <translation>総路線所要時間（分）</translation>
    </message>
    <message>
      <source>Transfers: people change buses</source>
      <translation>乗換: 乗換あり</translation>
    </message>
    <message>
      <source>Trips a day between zones: a demand.csv, or an OD table by zone or small area.</source>
      <translation>ゾーン間の 1 日のトリップ数です。demand.csv、またはゾーン別・小地域別の OD表を指定します。</translation>
    </message>
    <message>
      <source>Vehicle-minutes per rider</source>
      <translation>利用者 1 人あたり車両時間（分）</translation>
    </message>
    <message>
      <source>Vehicles</source>
      <translation>車両数</translation>
    </message>
    <message>
      <source>Warning: {text}</source>
      <translation>警告: {text}</translation>
    </message>
    <message>
      <source>What the plan is best at. Unset, it is efficiency for the direct model and trip time for the transfers model.</source>
      <translation>計画で最も重視する指標です。未指定の場合、直通モデルでは効率、乗換モデルでは平均所要時間です。</translation>
    </message>
    <message>
      <source>Where all the candidate routes would not fit in this, corridors of the web are searched.</source>
      <translation>すべての候補路線がこのメモリに収まらない場合は、ネットワークのコリドーごとに探索します。</translation>
    </message>
    <message>
      <source>Whether passengers ride one bus only, as in villages, or change buses, as in towns.</source>
      <translation>利用者が乗換をしない（中山間地など）か、乗換をする（市街地など）かを選びます。</translation>
    </message>
    <message>
      <source>Which of today's routes stay as they are, by their numbers from 1, comma-separated.</source>
      <translation>そのまま残す現行路線の番号（1 から、カンマ区切り）です。</translation>
    </message>
    <message>
      <source>With {vehicles} vehicles and {count} routes today, at least {needed} routes are new, but {option} is {limit}. Allow more changes, or set the vehicles to {count}.</source>
      <translation>車両 {vehicles} 台に対して現行路線は {count} 本なので、少なくとも {needed} 本が新しい路線になりますが、{option} は {limit} です。変更の上限を増やすか、車両数を {count} にしてください。</translation>
    </message>
    <message>
      <source>Writing the plan</source>
      <translation>計画を書き出しています</translation>
    </message>
    <message>
      <source>Zone ids, comma-separated, such as the hospital's or the station's, that routes must pass.</source>
      <translation>病院や駅など、路線が必ず通るゾーンの ID（カンマ区切り）です。</translation>
    </message>
    <message>
      <source>Zone ids, comma-separated, that a plan may leave unserved.</source>
      <translation>路線が通らなくてもよいゾーンの ID（カンマ区切り）です。</translation>
    </message>
    <message>
      <source>advanced options</source>
      <translation>詳細オプション</translation>
    </message>
    <message>
      <source>default: {value}</source>
      <translation>既定値: {value}</translation>
    </message>
    <message>
      <source>it does not run between a start zone and an end zone</source>
      <translation>起点ゾーンと終点ゾーンを結んでいません</translation>
    </message>
    <message>
      <source>it has fewer than two stops</source>
      <translation>停留所が 2 つ未満です</translation>
    </message>
    <message>
      <source>it has {stops} stops, over the limit of {limit}</source>
      <translation>停留所数 {stops} が上限 {limit} を超えます</translation>
    </message>
    <message>
      <source>it has {stops} stops, under the limit of {limit}</source>
      <translation>停留所数 {stops} が下限 {limit} を下回ります</translation>
    </message>
    <message>
      <source>it is {km:.2f} km long, over the limit of {limit:g}</source>
      <translation>路線長 {km:.2f} km が上限 {limit:g} を超えます</translation>
    </message>
    <message>
      <source>it is {km:.2f} km long, under the limit of {limit:g}</source>
      <translation>路線長 {km:.2f} km が下限 {limit:g} を下回ります</translation>
    </message>
    <message>
      <source>it misses the required place {zones}</source>
      <translation>拠点 {zones} を経由していません</translation>
    </message>
    <message>
      <source>it stops twice at zone {zone}</source>
      <translation>ゾーン {zone} に 2 回停車します</translation>
    </message>
    <message>
      <source>it takes {time:.1f} min, over the limit of {limit:g}</source>
      <translation>所要時間 {time:.1f} 分が上限 {limit:g} を超えます</translation>
    </message>
    <message>
      <source>it uses the forbidden link {links}</source>
      <translation>使用禁止リンク {links} を通ります</translation>
    </message>
    <message>
      <source>km</source>
      <translation>km</translation>
    </message>
    <message>
      <source>km/h</source>
      <translation>km/h</translation>
    </message>
    <message>
      <source>min</source>
      <translation>分</translation>
    </message>
    <message>
      <source>per min</source>
      <translation>1/分</translation>
    </message>
    <message>
      <source>s</source>
      <translation>秒</translation>
    </message>
    <message>
      <source>zones {first} and {second} are not linked</source>
      <translation>ゾーン {first} と {second} の間にリンクがありません</translation>
    </message>
    <message>
      <source>{command} has no option {keys}.</source>
      <translation>{command} にオプション {keys} はありません。</translation>
    </message>
    <message>
      <source>{count} links have no length, and count as 0 km against the limits.</source>
      <translation>{count} 本のリンクには距離がないため、制約の判定では 0 km として扱います。</translation>
    </message>
    <message>
      <source>{count} routes are changed, over the limit of {limit}.</source>
      <translation>変更した路線が {count} 本あり、上限 {limit} を超えます。</translation>
    </message>
    <message>
      <source>{count} routes are pinned, but there are {vehicles} vehicles. Pin fewer, or add vehicles.</source>
      <translation>固定路線が {count} 本ありますが、車両は {vehicles} 台です。固定する路線を減らすか、車両を増やしてください。</translation>
    </message>
    <message>
      <source>{low} is {least:g}, which is more than {high}, {most:g}. Change one of them.</source>
      <translation>{low} の {least:g} が、{high} の {most:g} を上回っています。どちらかを変更してください。</translation>
    </message>
    <message>
      <source>{name}: {objective:.4g} today and {new:.4g} with this plan, a gain of {gain:.1%}.</source>
      <translation>{name}は現行で {objective:.4g}、この計画で {new:.4g} となり、改善率は {gain:.1%} です。</translation>
    </message>
    <message>
      <source>{none:.1%} of trips need no change, {one:.1%} one, {two:.1%} two and {more:.1%} more.</source>
      <translation>乗換なしのトリップが {none:.1%}、1 回が {one:.1%}、2 回が {two:.1%}、3 回以上が {more:.1%} です。</translation>
    </message>
    <message>
      <source>{option} must be a number, not {value}.</source>
      <translation>{option} には数値を指定してください（指定値: {value}）。</translation>
    </message>
    <message>
      <source>{option} must be a whole number, not {value}.</source>
      <translation>{option} には整数を指定してください（指定値: {value}）。</translation>
    </message>
    <message>
      <source>{option} must be at least {low}, not {value}.</source>
      <translation>{option} には {low} 以上を指定してください（指定値: {value}）。</translation>
    </message>
    <message>
      <source>{option} must be at most {high}, not {value}.</source>
      <translation>{option} には {high} 以下を指定してください（指定値: {value}）。</translation>
    </message>
    <message>
      <source>{option} must be one of {choices}, not {value}.</source>
      <translation>{option} には {choices} のいずれかを指定してください（指定値: {value}）。</translation>
    </message>
    <message>
      <source>{option} needs a value.</source>
      <translation>{option} に値を指定してください。</translation>
    </message>
    <message>
      <source>{option} needs {other} as well.</source>
      <translation>{option} を使うには {other} も指定してください。</translation>
    </message>
    <message>
      <source>{option} takes links as two zone ids with a colon between, such as 03:07, not {value}.</source>
      <translation>{option} のリンクは、03:07 のように 2 つのゾーン ID をコロンでつないで指定してください（指定値: {value}）。</translation>
    </message>
    <message>
      <source>{path} cannot be read as a plan ({reason}). Plan again, or restore the file.</source>
      <translation>{path} を計画として読み込めません（{reason}）。計画を作り直すか、ファイルを復元してください。</translation>
    </message>
    <message>
      <source>{path} could not be written: {reason}. Check that the disk has room, that you may write there, and that no program has the file open. Earlier results are unchanged.</source>
      <translation>{path} に書き込めませんでした: {reason}。ディスクの空き、書き込み権限、ほかのプログラムでファイルを開いていないかを確認してください。以前の結果は変更されていません。</translation>
    </message>
    <message>
      <source>{path} has format {found}, and this busweb reads formats up to {newest}. Update busweb to open it.</source>
      <translation>{path} の形式は {found} ですが、この busweb が読めるのは形式 {newest} までです。busweb を更新してください。</translation>
    </message>
    <message>
      <source>{path} is a file. Give the name of a folder to write to.</source>
      <translation>{path} はファイルです。書き出し先のフォルダを指定してください。</translation>
    </message>
    <message>
      <source>{path} is a folder. Give the name of a file to write.</source>
      <translation>{path} はフォルダです。書き出すファイルの名前を指定してください。</translation>
    </message>
    <message>
      <source>{path} is not a GeoPackage, or it is damaged.</source>
      <translation>{path} は GeoPackage ではないか、壊れています。</translation>
    </message>
    <message>
      <source>{path} is not a plan's folder: it has no plan.json. Give the output folder of a plan.</source>
      <translation>{path} には plan.json がなく、計画のフォルダではありません。計画の出力フォルダを指定してください。</translation>
    </message>
    <message>
      <source>{routes} routes of {route_min:.1f} min in all carry {riders:.1f} of the {trips:.1f} trips a day.</source>
      <translation>{routes} 路線（総所要時間 {route_min:.1f} 分）で、1 日 {trips:.1f} トリップのうち {riders:.1f} トリップを運びます。</translation>
    </message>
    <message>
      <source>{routes} routes of {route_min:.1f} min in all give a mean trip of {mean_trip_min:.2f} min.</source>
      <translation>{routes} 路線（総所要時間 {route_min:.1f} 分）で、平均所要時間は {mean_trip_min:.2f} 分です。</translation>
    </message>
    <message>
      <source>{some} and {count} more</source>
      <translation>{some} ほか {count} 件</translation>
    </message>
    <message>
      <source>{where} names route {number}, but today's routes are numbered 1 to {count}.</source>
      <translation>{where} に路線 {number} が指定されていますが、現行路線の番号は 1〜{count} です。</translation>
    </message>
    <message>
      <source>{where} names zones that are not in the web: {unknown}. Its zone ids are {known}.</source>
      <translation>{where} に、ネットワークにないゾーンがあります: {unknown}。ネットワークのゾーン ID は {known} です。</translation>
    </message>
    <message>
      <source>{where} names {first}:{second}, but the web has no link between those zones.</source>
      <translation>{where} に {first}:{second} が指定されていますが、このゾーン間にリンクはありません。</translation>
    </message>
  </context>
</TS>