<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="ja">
  <context>
    <name>busweb</name>
    <message>
      <source>"Set up the solver" installs the packages afresh.</source>
      <translation>「ソルバーをセットアップ」でパッケージを入れ直せます。</translation>
    </message>
    <message>
      <source>"{option}" needs a layer or a file that busweb wrote, and {layer} is neither.</source>
      <translation>「{option}」にはbuswebが出力したレイヤかファイルが必要ですが、{layer} はそのどちらでもありません。</translation>
    </message>
    <message>
      <source>"{option}": {value} is neither a layer of the project nor a file that can be read.</source>
      <translation>「{option}」: {value} はプロジェクトのレイヤでも、読み込めるファイルでもありません。</translation>
    </message>
    <message>
      <source>1. Prepare</source>
      <translation>1. 準備</translation>
    </message>
    <message>
      <source>2. Plan</source>
      <translation>2. 計画</translation>
    </message>
    <message>
      <source>3. Study</source>
      <translation>3. スタディ</translation>
    </message>
    <message>
      <source>4. Deliver</source>
      <translation>4. 成果物</translation>
    </message>
    <message>
      <source>A later release of busweb wrote {path}. Update the plugin.</source>
      <translation>{path} は新しいバージョンのbuswebが作成したものです。プラグインを更新してください。</translation>
    </message>
    <message>
      <source>A package could not be compiled. Install Python {best}, for which all come ready-built, or a C++ compiler and Python's headers; then set up again.</source>
      <translation>パッケージをコンパイルできませんでした。ビルド済みパッケージが揃っているPython {best} か、C++コンパイラとPythonのヘッダをインストールして、もう一度セットアップしてください。</translation>
    </message>
    <message>
      <source>All files (*)</source>
      <translation>すべてのファイル (*)</translation>
    </message>
    <message>
      <source>Aonagi is a synthetic town: every shape, name and figure is invented.</source>
      <translation>青凪は架空のまちです。形状、地名、数値はすべて創作です。</translation>
    </message>
    <message>
      <source>BUSWEB_PYTHON names {path}, which is not a file. Correct or remove it.</source>
      <translation>BUSWEB_PYTHON に指定された {path} はファイルではありません。修正するか削除してください。</translation>
    </message>
    <message>
      <source>Bound</source>
      <translation>限界値</translation>
    </message>
    <message>
      <source>Build spider web</source>
      <translation>スパイダーネットワークを作成</translation>
    </message>
    <message>
      <source>Building on Python {version} at {path}.</source>
      <translation>{path} のPython {version} を使います。</translation>
    </message>
    <message>
      <source>Bus plan</source>
      <translation>バス計画</translation>
    </message>
    <message>
      <source>CSV files (*.csv)</source>
      <translation>CSVファイル (*.csv)</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>キャンセル</translation>
    </message>
    <message>
      <source>Candidate routes</source>
      <translation>候補路線</translation>
    </message>
    <message>
      <source>Census small areas are usually too fine to plan on: merge them to about 25 zones. To use the web in the next step, choose its Links layer.</source>
      <translation>国勢調査の小地域は計画には細かすぎることが多いため、25ゾーン程度に統合してください。次の手順でこのネットワークを使うには、「リンク」レイヤを選びます。</translation>
    </message>
    <message>
      <source>Check installation</source>
      <translation>インストールを確認</translation>
    </message>
    <message>
      <source>Checking the packages</source>
      <translation>パッケージを確認しています</translation>
    </message>
    <message>
      <source>Choose the Links layer of a web, or its file. Every zone is served and every limit is kept; where that cannot be done, the message says why and what would help.</source>
      <translation>ネットワークの「リンク」レイヤか、そのファイルを選んでください。すべてのゾーンをカバーし、すべての制約を守ります。それができない場合は、理由と対処法を示します。</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>閉じる</translation>
    </message>
    <message>
      <source>Closed network, or another Python</source>
      <translation>閉域ネットワーク、または別のPythonを使う場合</translation>
    </message>
    <message>
      <source>Collecting the packages</source>
      <translation>パッケージを取得しています</translation>
    </message>
    <message>
      <source>Compiling the solver for this computer</source>
      <translation>このコンピュータ向けにソルバーをコンパイルしています</translation>
    </message>
    <message>
      <source>Convergence</source>
      <translation>収束</translation>
    </message>
    <message>
      <source>Count candidate routes</source>
      <translation>候補路線を数える</translation>
    </message>
    <message>
      <source>Counts all routes within the limits, without listing them, and draws some at random.</source>
      <translation>制約を満たすすべての路線を、列挙せずに数え、一部を無作為に抽出します。</translation>
    </message>
    <message>
      <source>Demand table</source>
      <translation>需要表</translation>
    </message>
    <message>
      <source>Finds the best routes for a spider web and its demand, one for each vehicle.</source>
      <translation>スパイダーネットワークと需要から、車両ごとに1本ずつ、最適な路線を求めます。</translation>
    </message>
    <message>
      <source>Folder of wheels</source>
      <translation>wheelのフォルダ</translation>
    </message>
    <message>
      <source>GeoPackage files (*.gpkg)</source>
      <translation>GeoPackageファイル (*.gpkg)</translation>
    </message>
    <message>
      <source>Give the routes as a line layer with one line for each vehicle, a plan.json or a GTFS feed. Lines are matched to the web. Limits that the routes break are warnings.</source>
      <translation>路線は、車両ごとに1本のラインを持つレイヤ、plan.json、またはGTFSフィードで指定します。ラインはネットワークに対応づけられます。制約に反する点は警告として示します。</translation>
    </message>
    <message>
      <source>Graphillion may not come ready-built for Python {version}. It is then compiled here, which needs a C++ compiler and some minutes.</source>
      <translation>Python {version} 向けのビルド済みGraphillionはない可能性があります。その場合はここでコンパイルするため、C++コンパイラが必要で、数分かかります。</translation>
    </message>
    <message>
      <source>Installation</source>
      <translation>インストール</translation>
    </message>
    <message>
      <source>Installs the Python packages that busweb's solver needs, in a private environment.</source>
      <translation>buswebのソルバーに必要なPythonパッケージを、専用の環境にインストールします。</translation>
    </message>
    <message>
      <source>It finds the solver's Python, loads each package, and plans a small town as a trial.</source>
      <translation>ソルバーのPythonを探し、各パッケージを読み込み、小さなまちで試しに計画を作ります。</translation>
    </message>
    <message>
      <source>Left temporary, the layer is read from the output above. Name a file to have a copy.</source>
      <translation>一時レイヤのままにすると、上の出力先から直接読み込みます。コピーが必要な場合はファイルを指定してください。</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>リンク</translation>
    </message>
    <message>
      <source>Looking for a Python</source>
      <translation>Pythonを探しています</translation>
    </message>
    <message>
      <source>Make demand</source>
      <translation>需要を作成</translation>
    </message>
    <message>
      <source>Making a private environment</source>
      <translation>専用の環境を作成しています</translation>
    </message>
    <message>
      <source>Narrow the count to the routes that pass through or avoid given zones or links. The count is in the log. To see some of the routes on the map, set "Routes to draw".</source>
      <translation>指定したゾーンやリンクを通る路線、または通らない路線に絞り込めます。件数はログに表示されます。路線を地図で見るには、抽出する路線数を指定してください。</translation>
    </message>
    <message>
      <source>No package {name} was found for this computer and its Python. Check that the network lets pip through, or install from a folder of wheels.</source>
      <translation>このコンピュータとPythonに合うパッケージ {name} が見つかりません。pipの通信が許可されているか確認するか、wheelのフォルダからインストールしてください。</translation>
    </message>
    <message>
      <source>Nodes</source>
      <translation>ノード</translation>
    </message>
    <message>
      <source>Nothing is wrong: the solver is ready.</source>
      <translation>問題はありません。ソルバーを使えます。</translation>
    </message>
    <message>
      <source>Number of links</source>
      <translation>リンク数</translation>
    </message>
    <message>
      <source>Number of routes</source>
      <translation>路線数</translation>
    </message>
    <message>
      <source>Number of routes, to the last digit</source>
      <translation>路線数（全桁）</translation>
    </message>
    <message>
      <source>Number of zones</source>
      <translation>ゾーン数</translation>
    </message>
    <message>
      <source>On a closed network, a folder with the packages' .whl files. Nothing is then downloaded.</source>
      <translation>閉域ネットワークでは、パッケージの .whl ファイルを入れたフォルダを指定します。この場合、何もダウンロードしません。</translation>
    </message>
    <message>
      <source>Only the zones are needed. Without roads, zones that share a border are linked by straight lines; without an OD table, demand is estimated from population. Census small areas are usually too fine to plan on: merge them to about 25 zones.</source>
      <translation>必須の入力はゾーンだけです。道路がなければ境界を接するゾーンを直線で結び、OD表がなければ人口から需要を推計します。国勢調査の小地域は計画には細かすぎることが多いため、25ゾーン程度に統合してください。</translation>
    </message>
    <message>
      <source>Packages: {names}.</source>
      <translation>パッケージ: {names}。</translation>
    </message>
    <message>
      <source>Plan from layers (all in one)</source>
      <translation>レイヤから計画（一括）</translation>
    </message>
    <message>
      <source>Plan from layers…</source>
      <translation>レイヤから計画…</translation>
    </message>
    <message>
      <source>Plan routes</source>
      <translation>路線を計画</translation>
    </message>
    <message>
      <source>Planning a small town, as a trial</source>
      <translation>小さなまちで試しに計画しています</translation>
    </message>
    <message>
      <source>Plans a town's bus routes from its zones, roads and OD table, in one step.</source>
      <translation>ゾーン、道路、OD表から、まちのバス路線を一度に計画します。</translation>
    </message>
    <message>
      <source>Plot of convergence</source>
      <translation>収束のグラフ</translation>
    </message>
    <message>
      <source>Python to build on</source>
      <translation>使用するPython</translation>
    </message>
    <message>
      <source>QGIS's own Python is not changed, and QGIS's proxy settings are followed. It is safe to cancel or to run again: an earlier set-up stays in use until a new one works.</source>
      <translation>QGIS本体のPythonは変更せず、QGISのプロキシ設定に従います。新しい環境が動くまでは以前の環境を使い続けるため、キャンセルや再実行をしても安全です。</translation>
    </message>
    <message>
      <source>Reduces a town to one node for each zone, and one link for each pair of neighbouring zones.</source>
      <translation>まちを、ゾーンごとに1つのノードと、隣り合うゾーンを結ぶリンクで表します。</translation>
    </message>
    <message>
      <source>Routes and figures</source>
      <translation>路線と指標</translation>
    </message>
    <message>
      <source>Sample town (synthetic)</source>
      <translation>サンプルのまち（架空）</translation>
    </message>
    <message>
      <source>Says whether the solver works, and what is wrong if it does not.</source>
      <translation>ソルバーが動くかどうかを調べ、動かない場合は原因を示します。</translation>
    </message>
    <message>
      <source>Score routes</source>
      <translation>路線を評価</translation>
    </message>
    <message>
      <source>Scored routes</source>
      <translation>評価した路線</translation>
    </message>
    <message>
      <source>Scores routes of your own, or today's, with the same results as a plan.</source>
      <translation>自分で考えた路線や現行路線を評価し、計画と同じ結果を出力します。</translation>
    </message>
    <message>
      <source>Set up</source>
      <translation>セットアップ</translation>
    </message>
    <message>
      <source>Set up the solver</source>
      <translation>ソルバーをセットアップ</translation>
    </message>
    <message>
      <source>Set up the solver…</source>
      <translation>ソルバーをセットアップ…</translation>
    </message>
    <message>
      <source>Some steps are left out here; convergence.csv has all {count}.</source>
      <translation>ここでは一部を省略しています。全{count}件は convergence.csv にあります。</translation>
    </message>
    <message>
      <source>Summary of the plan</source>
      <translation>計画の概要</translation>
    </message>
    <message>
      <source>The best routes so far are in {path}. "Score routes" makes a plan of them.</source>
      <translation>それまでの最良の路線を {path} に保存しました。「路線を評価」で計画として出力できます。</translation>
    </message>
    <message>
      <source>The network's certificate is not trusted. Ask its administrator for the certificate file and name that in the variable PIP_CERT, or install from a folder of wheels.</source>
      <translation>ネットワークの証明書を信頼できません。管理者から証明書ファイルを入手して環境変数 PIP_CERT に指定するか、wheelのフォルダからインストールしてください。</translation>
    </message>
    <message>
      <source>The package {name} does not load ({reason}).</source>
      <translation>パッケージ {name} を読み込めません（{reason}）。</translation>
    </message>
    <message>
      <source>The package {name} is {installed}, and {lowest} or later is needed.</source>
      <translation>パッケージ {name} は {installed} ですが、{lowest} 以降が必要です。</translation>
    </message>
    <message>
      <source>The packages are installed in {path}.</source>
      <translation>パッケージを {path} にインストールしました。</translation>
    </message>
    <message>
      <source>The packages could not be downloaded. Check the connection and the proxy under Settings &gt; Options &gt; Network, then try again. On a closed network, install from a folder of wheels.</source>
      <translation>パッケージをダウンロードできませんでした。接続と、［設定］&gt;［オプション］&gt;［ネットワーク］のプロキシを確認して、再試行してください。閉域ネットワークでは、wheelのフォルダからインストールしてください。</translation>
    </message>
    <message>
      <source>The packages could not be installed. The log has pip's own words.</source>
      <translation>パッケージをインストールできませんでした。pipのメッセージはログにあります。</translation>
    </message>
    <message>
      <source>The program of a Python 3.10 to 3.12. Unset, QGIS's own or another one is found.</source>
      <translation>Python 3.10〜3.12の実行ファイルです。未設定の場合は、QGIS本体のものか、ほかのPythonを探します。</translation>
    </message>
    <message>
      <source>The results would replace a file that is open in the project, as {layers}. Remove those layers, or choose another place for the results.</source>
      <translation>結果の出力先のファイルが、プロジェクトで {layers} として開かれています。それらのレイヤを削除するか、別の出力先を選んでください。</translation>
    </message>
    <message>
      <source>The routes, link loads and zone service load styled. The output folder keeps the web and the demand under inputs, so that "Plan routes" can try other settings on them.</source>
      <translation>路線、区間輸送量、ゾーン別の運行状況がスタイル付きで読み込まれます。ネットワークと需要は出力フォルダの inputs に残るので、「路線を計画」で別の設定を試せます。</translation>
    </message>
    <message>
      <source>The routes, link loads and zone service load styled. The summary in the Results Viewer says how far the plan can be from the best one, and plots how the search converged. Name an output folder to keep the plan. Cancel keeps the best plan so far in that folder.</source>
      <translation>路線、区間輸送量、ゾーン別の運行状況がスタイル付きで読み込まれます。結果ビューアの概要には、最適解との差の上限と、探索の収束のグラフが表示されます。計画を残すには出力フォルダを指定してください。キャンセルすると、それまでの最良の計画がそのフォルダに残ります。</translation>
    </message>
    <message>
      <source>The solver is ready.</source>
      <translation>ソルバーを使えます。</translation>
    </message>
    <message>
      <source>The solver is set up. Its first run will finish compiling it.</source>
      <translation>ソルバーをセットアップしました。残りのコンパイルは初回の実行時に行います。</translation>
    </message>
    <message>
      <source>The solver needs Python {version} or later.</source>
      <translation>ソルバーにはPython {version} 以降が必要です。</translation>
    </message>
    <message>
      <source>The solver needs a 64-bit Python of one of these versions: {wanted}; found: {found}. Update QGIS, or install Python {best} from python.org, then set up again.</source>
      <translation>ソルバーには64ビット版のPython（{wanted} のいずれか）が必要です。見つかったもの: {found}。QGISを更新するか、python.org からPython {best} をインストールして、もう一度セットアップしてください。</translation>
    </message>
    <message>
      <source>The solver needs a one-time download of its packages.</source>
      <translation>ソルバーを使うには、パッケージを一度ダウンロードする必要があります。</translation>
    </message>
    <message>
      <source>The solver needs {size:,} MB of free room in {path}.</source>
      <translation>ソルバーには {path} に {size:,} MBの空き容量が必要です。</translation>
    </message>
    <message>
      <source>The solver stopped unexpectedly, with status {status}. Earlier results are unchanged. If it happens again, run "Check installation".</source>
      <translation>ソルバーが予期せず停止しました（終了コード {status}）。以前の結果はそのままです。繰り返す場合は「インストールを確認」を実行してください。</translation>
    </message>
    <message>
      <source>The solver uses Python {version} at {path}.</source>
      <translation>ソルバーは {path} のPython {version} を使います。</translation>
    </message>
    <message>
      <source>The solver was ended by the system, most likely because memory ran out. Close other programs, lower the memory budget, or use fewer zones. Earlier results are unchanged.</source>
      <translation>ソルバーがシステムによって終了されました。メモリ不足の可能性があります。ほかのプログラムを閉じるか、メモリの上限を下げるか、ゾーン数を減らしてください。以前の結果はそのままです。</translation>
    </message>
    <message>
      <source>The solver was set up with Python {version} at {path}, which is no longer there.</source>
      <translation>セットアップに使ったPython {version}（{path}）が見つかりません。</translation>
    </message>
    <message>
      <source>The solver works</source>
      <translation>ソルバーが動作する</translation>
    </message>
    <message>
      <source>The solver's Python</source>
      <translation>ソルバーのPython</translation>
    </message>
    <message>
      <source>The solver's Python, {path}, could not be started: {reason}. Run "Check installation".</source>
      <translation>ソルバーのPython {path} を起動できませんでした: {reason}。「インストールを確認」を実行してください。</translation>
    </message>
    <message>
      <source>The solver's folder {path} could not be written: {reason}</source>
      <translation>ソルバーのフォルダ {path} に書き込めませんでした: {reason}</translation>
    </message>
    <message>
      <source>The table may be a list of pairs or a matrix, keyed by small area or by zone. The log says how many trips were matched, fell inside one zone, or named an unknown zone.</source>
      <translation>OD表は一覧形式でも行列形式でもよく、小地域単位でもゾーン単位でもかまいません。対応づけられたトリップ、ゾーン内々のトリップ、不明なゾーンのトリップの数をログに示します。</translation>
    </message>
    <message>
      <source>The wheels in {path} are for Python {wanted}; found: {found}. Fill the folder for a Python that is on this computer, or install that Python.</source>
      <translation>{path} のwheelはPython {wanted} 用です。見つかったPython: {found}。このコンピュータにあるPython向けにフォルダを作り直すか、そのPythonをインストールしてください。</translation>
    </message>
    <message>
      <source>The whole plan is used as it was saved, without the filter or the edits of {layer}. To use those, run "Score routes" on the layer first.</source>
      <translation>{layer} のフィルタや編集は反映せず、保存されている計画全体を使います。反映するには、先にそのレイヤで「路線を評価」を実行してください。</translation>
    </message>
    <message>
      <source>This release of busweb needs new or newer packages: {names}.</source>
      <translation>このバージョンのbuswebには、追加または更新が必要なパッケージがあります: {names}。</translation>
    </message>
    <message>
      <source>Trips inside one zone</source>
      <translation>ゾーン内々のトリップ数</translation>
    </message>
    <message>
      <source>Trips matched</source>
      <translation>対応づけられたトリップ数</translation>
    </message>
    <message>
      <source>Trips with an unknown zone</source>
      <translation>ゾーンが不明なトリップ数</translation>
    </message>
    <message>
      <source>Try again</source>
      <translation>再試行</translation>
    </message>
    <message>
      <source>Turns an OD table, or an estimate from population, into trips a day between the web's zones.</source>
      <translation>OD表または人口からの推計をもとに、ネットワークのゾーン間の1日あたりトリップ数を求めます。</translation>
    </message>
    <message>
      <source>Unpacking the packages</source>
      <translation>パッケージを展開しています</translation>
    </message>
    <message>
      <source>Value of the objective</source>
      <translation>目的関数の値</translation>
    </message>
    <message>
      <source>What is wrong</source>
      <translation>問題点</translation>
    </message>
    <message>
      <source>What was found before Cancel is kept in {path}.</source>
      <translation>キャンセルまでに得られた結果を {path} に保存しました。</translation>
    </message>
    <message>
      <source>With no table, tick "Estimate from population". Every result then says that it is estimated.</source>
      <translation>OD表がない場合は「人口から推計する」にチェックを入れてください。すべての結果に推計である旨が表示されます。</translation>
    </message>
    <message>
      <source>With roads, each link follows the quickest road between two nodes, and zones with no road between them are not linked. Without roads, zones that share a border are linked by straight lines. The layers may be in any coordinate systems.</source>
      <translation>道路を指定すると、各リンクはノード間の最短時間の道路をたどり、道路でつながらないゾーン同士は結びません。道路がなければ、境界を接するゾーンを直線で結びます。レイヤの座標参照系は揃っていなくてもかまいません。</translation>
    </message>
    <message>
      <source>bus,transit,public transport,route,network,plan</source>
      <translation>バス,公共交通,路線,ネットワーク,計画,bus,transit,route</translation>
    </message>
    <message>
      <source>busweb's solver is not set up yet.</source>
      <translation>buswebのソルバーはまだセットアップされていません。</translation>
    </message>
    <message>
      <source>busweb's solver needs some Python packages. They are downloaded once, take about {size:,} MB of room, and go in a folder of their own, {path}. QGIS's own Python is not changed.</source>
      <translation>buswebのソルバーにはPythonパッケージが必要です。ダウンロードは一度だけで、約{size:,} MBの空き容量を使い、専用のフォルダ {path} に保存します。QGIS本体のPythonは変更しません。</translation>
    </message>
    <message>
      <source>none</source>
      <translation>なし</translation>
    </message>
    <message>
      <source>pip cannot use a SOCKS proxy. Set an HTTP proxy in QGIS, or install from a folder of wheels.</source>
      <translation>pipはSOCKSプロキシを使えません。QGISでHTTPプロキシを設定するか、wheelのフォルダからインストールしてください。</translation>
    </message>
    <message>
      <source>status {status}</source>
      <translation>終了コード {status}</translation>
    </message>
    <message>
      <source>{label} ({unit})</source>
      <translation>{label}（{unit}）</translation>
    </message>
    <message>
      <source>{label} ({unit}; unset, {value:g} for the direct model)</source>
      <translation>{label}（{unit}、直通モデルでは未設定なら {value:g}）</translation>
    </message>
    <message>
      <source>{layer} could not be copied to {path}: {reason}</source>
      <translation>{layer} を {path} にコピーできませんでした: {reason}</translation>
    </message>
    <message>
      <source>{path} could not be started: {reason}</source>
      <translation>{path} を起動できませんでした: {reason}</translation>
    </message>
    <message>
      <source>{path} failed: {reason}</source>
      <translation>{path} の実行に失敗しました: {reason}</translation>
    </message>
    <message>
      <source>{path} has no pip. On Debian or Ubuntu, run: sudo apt install python3-venv</source>
      <translation>{path} にpipがありません。DebianやUbuntuでは次を実行してください: sudo apt install python3-venv</translation>
    </message>
    <message>
      <source>{path} has no wheel of {name} for this computer and its Python. Fill the folder again.</source>
      <translation>{path} には、このコンピュータとPythonに合う {name} のwheelがありません。フォルダを作り直してください。</translation>
    </message>
    <message>
      <source>{path} holds no wheels (.whl files). Choose the folder that does.</source>
      <translation>{path} にwheel（.whl ファイル）がありません。wheelのあるフォルダを選んでください。</translation>
    </message>
    <message>
      <source>{path} is not a Python.</source>
      <translation>{path} はPythonではありません。</translation>
    </message>
    <message>
      <source>{reason} Choose Plugins &gt; busweb &gt; "Set up the solver", or run the algorithm busweb:setup.</source>
      <translation>{reason}［プラグイン］&gt;［busweb］&gt;［ソルバーをセットアップ］を選ぶか、アルゴリズム busweb:setup を実行してください。</translation>
    </message>
    <message>
      <source>{title} (stopped)</source>
      <translation>{title}（中断）</translation>
    </message>
  </context>
</TS>