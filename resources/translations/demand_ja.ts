<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="ja">
  <context>
    <name>busweb</name>
    <message>
      <source>A column of the matrix {table} has no heading. Fill it in.</source>
      <translation>行列形式の表 {table} に、見出しのない列があります。見出しを記入してください。</translation>
    </message>
    <message>
      <source>A filter cannot be applied to {path}. Save the filtered rows first.</source>
      <translation>{path} にはフィルタを適用できません。絞り込んだ行を先に保存してください。</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>自動</translation>
    </message>
    <message>
      <source>Comma: 1,5</source>
      <translation>カンマ: 1,5</translation>
    </message>
    <message>
      <source>Decay time</source>
      <translation>減衰時間</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>小数点の記号</translation>
    </message>
    <message>
      <source>Demand</source>
      <translation>需要</translation>
    </message>
    <message>
      <source>Destination column</source>
      <translation>到着地の列</translation>
    </message>
    <message>
      <source>Encoding of the OD table</source>
      <translation>OD表の文字コード</translation>
    </message>
    <message>
      <source>Estimate from population</source>
      <translation>人口から推計する</translation>
    </message>
    <message>
      <source>Estimating the demand</source>
      <translation>需要を推計しています</translation>
    </message>
    <message>
      <source>Give either {table} or {gravity}, but not both.</source>
      <translation>{table} と {gravity} のどちらか一方だけを指定してください。</translation>
    </message>
    <message>
      <source>In an estimate, a zone that is this much further away draws 37% as many trips.</source>
      <translation>推計では、この時間だけ遠いゾーンへのトリップは37%に減ります。</translation>
    </message>
    <message>
      <source>No trips can be estimated: no zone with people is linked to another zone with people or attraction. Check the web's links and those fields.</source>
      <translation>トリップを推計できません。人口のあるゾーンが、人口または集客力のある他のゾーンとつながっていません。ネットワークのリンクと、これらのフィールドを確認してください。</translation>
    </message>
    <message>
      <source>No trips of {table} could be matched: it has the ids {unknown}, and the web has {known}. Check the table's columns, and the id field that the web was built with.</source>
      <translation>{table} のトリップを1件も対応づけられません。表のIDは {unknown}、ネットワークのIDは {known} です。表の列と、ネットワークの作成に使ったIDフィールドを確認してください。</translation>
    </message>
    <message>
      <source>OD table</source>
      <translation>OD表</translation>
    </message>
    <message>
      <source>OD table is keyed by</source>
      <translation>OD表の集計単位</translation>
    </message>
    <message>
      <source>Of the tables in the file, {table} is read.</source>
      <translation>ファイル内の表のうち、{table} を読み込みます。</translation>
    </message>
    <message>
      <source>One-way trips a day to or from another zone for which a resident would consider the bus. The default is a placeholder for a rural town: 2 trips a day, of which 2.5% by bus.</source>
      <translation>住民1人がバスの利用を検討する、他のゾーンとの間の1日の片道トリップ数です。既定値は地方の町を想定した仮の値です（1日2トリップのうち2.5%がバス）。</translation>
    </message>
    <message>
      <source>Origin column</source>
      <translation>出発地の列</translation>
    </message>
    <message>
      <source>Pairs that {table} gives more than once are added up: {count} in all, such as {origin} to {destination}.</source>
      <translation>{table} に複数回現れるODペアは合計します。{origin} から {destination} など、全部で {count} 組です。</translation>
    </message>
    <message>
      <source>Point: 1.5</source>
      <translation>ピリオド: 1.5</translation>
    </message>
    <message>
      <source>Reading the OD table</source>
      <translation>OD表を読み込んでいます</translation>
    </message>
    <message>
      <source>Reading the web</source>
      <translation>ネットワークを読み込んでいます</translation>
    </message>
    <message>
      <source>Rows of {table} that hold totals or notes are left out: {rows}.</source>
      <translation>{table} の合計や注記の行は除外します: {rows}。</translation>
    </message>
    <message>
      <source>Rows of {table} with no number count as 0 trips: {rows}.</source>
      <translation>{table} で数値が空の行は0トリップとして扱います: {rows}。</translation>
    </message>
    <message>
      <source>Small areas</source>
      <translation>小地域</translation>
    </message>
    <message>
      <source>Such as euc-jp or cp1250. Unset, UTF-8, UTF-16, Shift_JIS and Latin-1 are told apart.</source>
      <translation>euc-jp、cp1250 などを指定します。未指定の場合は UTF-8、UTF-16、Shift_JIS、Latin-1 を自動で判別します。</translation>
    </message>
    <message>
      <source>The CSV file to write.</source>
      <translation>書き出すCSVファイルです。</translation>
    </message>
    <message>
      <source>The OD table's column of the zones where trips end. Unset, it is told from the header.</source>
      <translation>OD表で、トリップの到着ゾーンが入っている列です。未指定の場合は見出しから判定します。</translation>
    </message>
    <message>
      <source>The OD table's column of the zones where trips start. Unset, it is told from the header.</source>
      <translation>OD表で、トリップの出発ゾーンが入っている列です。未指定の場合は見出しから判定します。</translation>
    </message>
    <message>
      <source>The OD table's column of trips a day. Unset, it is told from the header.</source>
      <translation>OD表で、1日のトリップ数が入っている列です。未指定の場合は見出しから判定します。</translation>
    </message>
    <message>
      <source>The OD table's decimal mark. It matters where a number such as 1,234 can be read two ways.</source>
      <translation>OD表の小数点の記号です。1,234 のように2通りに読める数値がある場合に必要です。</translation>
    </message>
    <message>
      <source>The column {column} of {table} is read as the trips. To use another, set {option}.</source>
      <translation>{table} の列 {column} をトリップ数として読み込みます。別の列を使う場合は {option} を指定してください。</translation>
    </message>
    <message>
      <source>The demand is estimated: {trips} trips a day among {people} people, by a gravity model.</source>
      <translation>需要は重力モデルによる推計です。人口 {people} 人に対して1日 {trips} トリップです。</translation>
    </message>
    <message>
      <source>The origin and the destination are the same column of {table}.</source>
      <translation>{table} の同じ列が出発地と到着地の両方に指定されています。</translation>
    </message>
    <message>
      <source>The origins and destinations of {table} cannot be told from its header: {header}. Name them with {origin} and {destination}. The header of a matrix must hold the web's ids, such as {ids}.</source>
      <translation>{table} の見出し（{header}）から出発地と到着地を判定できません。{origin} と {destination} で指定してください。行列形式の場合は、見出しにネットワークのID（{ids} など）が必要です。</translation>
    </message>
    <message>
      <source>The people of these zones can reach no destination on the web, so the estimate gives them no trips: {zones}.</source>
      <translation>次のゾーンからはネットワーク上のどの目的地にも行けないため、その住民のトリップは推計されません: {zones}。</translation>
    </message>
    <message>
      <source>The trips of {table} cannot be told from its header: {header}. Name their column with {option}.</source>
      <translation>{table} の見出し（{header}）からトリップ数の列を判定できません。{option} で指定してください。</translation>
    </message>
    <message>
      <source>The web has no population, so demand cannot be estimated. Build the web again with a population field (--population), or give an OD table.</source>
      <translation>ネットワークに人口がないため、需要を推計できません。人口フィールド（--population）を指定してネットワークを作り直すか、OD表を指定してください。</translation>
    </message>
    <message>
      <source>There is no file {path}.</source>
      <translation>ファイル {path} がありません。</translation>
    </message>
    <message>
      <source>Trips a day between small areas or zones, as a list of pairs or as a matrix.</source>
      <translation>小地域間またはゾーン間の1日のトリップ数です。リスト形式と行列形式のどちらも使えます。</translation>
    </message>
    <message>
      <source>Trips column</source>
      <translation>トリップ数の列</translation>
    </message>
    <message>
      <source>Trips per person</source>
      <translation>1人あたりトリップ数</translation>
    </message>
    <message>
      <source>Turn an OD table, or a gravity estimate, into demand between the web's zones.</source>
      <translation>OD表または重力モデルの推計から、ネットワークのゾーン間の需要を作成します。</translation>
    </message>
    <message>
      <source>What the OD table's ids stand for. It matters where a small area and a zone share an id.</source>
      <translation>OD表のIDが何を表すかを指定します。小地域とゾーンに同じIDがある場合に必要です。</translation>
    </message>
    <message>
      <source>With no OD table, estimate the trips by a gravity model. Every output then says so.</source>
      <translation>OD表がない場合に、重力モデルでトリップ数を推計します。すべての出力に推計である旨が表示されます。</translation>
    </message>
    <message>
      <source>Wrote {path}.</source>
      <translation>{path} を書き出しました。</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>ゾーン</translation>
    </message>
    <message>
      <source>Zones with no population figure count as empty: {zones}.</source>
      <translation>人口の値がないゾーンは0人として扱います: {zones}。</translation>
    </message>
    <message>
      <source>{encoding} is not an encoding. Try utf-8, cp932 or cp1252.</source>
      <translation>{encoding} という文字コードはありません。utf-8、cp932、cp1252 などを指定してください。</translation>
    </message>
    <message>
      <source>{path} could not be read: {reason}.</source>
      <translation>{path} を読み込めませんでした: {reason}。</translation>
    </message>
    <message>
      <source>{path} has no sheet or layer {layer}. It has {names}.</source>
      <translation>{path} にシートまたはレイヤ {layer} がありません。含まれているのは {names} です。</translation>
    </message>
    <message>
      <source>{path} holds several tables. Name one of them: {names}.</source>
      <translation>{path} には複数の表があります。次のいずれかを指定してください: {names}。</translation>
    </message>
    <message>
      <source>{path} is damaged, or it is not a table. Save it again as CSV, xlsx or GeoPackage.</source>
      <translation>{path} は破損しているか、表ではありません。CSV、xlsx、GeoPackage のいずれかで保存し直してください。</translation>
    </message>
    <message>
      <source>{path} is the OD table itself. Write the demand to another file.</source>
      <translation>{path} は入力のOD表です。需要は別のファイルに書き出してください。</translation>
    </message>
    <message>
      <source>{place} has more cells than the header. If a number holds a comma, put it in quotation marks; otherwise give every column a heading.</source>
      <translation>{place} は、見出しよりセルの数が多くなっています。数値にカンマが含まれる場合は引用符で囲み、そうでない場合はすべての列に見出しを付けてください。</translation>
    </message>
    <message>
      <source>{place}: the origin or the destination is empty. Fill it in, or delete the row.</source>
      <translation>{place}: 出発地または到着地が空です。記入するか、この行を削除してください。</translation>
    </message>
    <message>
      <source>{place}: {value} is read as {number}, and the others like it.</source>
      <translation>{place}: {value} を {number} として読み込みます。同じ書き方の他の値も同様です。</translation>
    </message>
    <message>
      <source>{place}: {value} may have a decimal or a thousands mark. Save the table as xlsx.</source>
      <translation>{place}: {value} の記号が小数点か桁区切りか判別できません。表を xlsx 形式で保存してください。</translation>
    </message>
    <message>
      <source>{place}: {value} may have a decimal or a thousands mark. Set {option}.</source>
      <translation>{place}: {value} の記号が小数点か桁区切りか判別できません。{option} を指定してください。</translation>
    </message>
    <message>
      <source>{place}: {value} under {column} is negative. Correct it.</source>
      <translation>{place}: 列 {column} の {value} は負の値です。修正してください。</translation>
    </message>
    <message>
      <source>{place}: {value} under {column} is not a number. Correct it.</source>
      <translation>{place}: 列 {column} の {value} は数値ではありません。修正してください。</translation>
    </message>
    <message>
      <source>{table} has a header but no rows.</source>
      <translation>{table} には見出しだけがあり、データの行がありません。</translation>
    </message>
    <message>
      <source>{table} has ids that a spreadsheet has rounded, such as {key}. Format the id columns as text or as whole numbers, and save it again from the original.</source>
      <translation>{table} には、表計算ソフトで丸められたID（{key} など）があります。元のファイルでIDの列の書式を文字列または整数にして、保存し直してください。</translation>
    </message>
    <message>
      <source>{table} has ids that could be zones or small areas: {keys}. Say which with {option}.</source>
      <translation>{table} には、ゾーンとも小地域とも読めるIDがあります: {keys}。{option} でどちらかを指定してください。</translation>
    </message>
    <message>
      <source>{table} has no column {name}. Its columns are {header}.</source>
      <translation>{table} に列 {name} がありません。この表の列は {header} です。</translation>
    </message>
    <message>
      <source>{table} has no header. Its columns are read as origin, destination and trips.</source>
      <translation>{table} には見出しがありません。列を出発地、到着地、トリップ数の順として読み込みます。</translation>
    </message>
    <message>
      <source>{table} has no trips between two different zones of the web.</source>
      <translation>{table} には、ネットワークの異なるゾーン間のトリップがありません。</translation>
    </message>
    <message>
      <source>{table} has several columns that could be {name}: {found}. Rename all but one.</source>
      <translation>{table} には {name} に当たる列が複数あります: {found}。1つを残して名前を変更してください。</translation>
    </message>
    <message>
      <source>{table} is empty.</source>
      <translation>{table} は空です。</translation>
    </message>
    <message>
      <source>{table} is not a table. Save it as CSV, xlsx or GeoPackage.</source>
      <translation>{table} は表ではありません。CSV、xlsx、GeoPackage のいずれかで保存してください。</translation>
    </message>
    <message>
      <source>{table} is read as a matrix from columns to rows.</source>
      <translation>{table} を、列が出発地、行が到着地の行列として読み込みます。</translation>
    </message>
    <message>
      <source>{table} is read as a matrix from rows to columns.</source>
      <translation>{table} を、行が出発地、列が到着地の行列として読み込みます。</translation>
    </message>
    <message>
      <source>{table} is read as keyed by small area.</source>
      <translation>{table} を小地域単位の表として読み込みます。</translation>
    </message>
    <message>
      <source>{table} is read as keyed by zone.</source>
      <translation>{table} をゾーン単位の表として読み込みます。</translation>
    </message>
    <message>
      <source>{table} is read as keyed by zone. If its ids are small areas', set {option}.</source>
      <translation>{table} をゾーン単位の表として読み込みます。小地域のIDである場合は {option} を指定してください。</translation>
    </message>
    <message>
      <source>{table} is read as text in {encoding}.</source>
      <translation>{table} を文字コード {encoding} として読み込みます。</translation>
    </message>
    <message>
      <source>{table} is too large: a table may have {rows:,} rows, {cells:,} cells and {size} MB. Keep only the rows and columns of your town.</source>
      <translation>{table} は大きすぎます。表の上限は {rows:,} 行、{cells:,} セル、{size} MB です。対象の市町村の行と列だけを残してください。</translation>
    </message>
    <message>
      <source>{table} names {key}, which could be in any of the zones {zones}. Write the id in full, as the web has it.</source>
      <translation>{table} の {key} は、ゾーン {zones} のどれを指すか特定できません。ネットワークと同じ表記のIDで記入してください。</translation>
    </message>
    <message>
      <source>{table}, row {row}</source>
      <translation>{table} の {row} 行目</translation>
    </message>
    <message>
      <source>{table}, row {row}, is not text in {encoding}. Save it again as CSV in UTF-8, or as xlsx.</source>
      <translation>{table} の {row} 行目を {encoding} の文字として読めません。UTF-8 の CSV または xlsx で保存し直してください。</translation>
    </message>
    <message>
      <source>{table}, row {row}: a quotation mark is never closed. Remove it.</source>
      <translation>{table} の {row} 行目: 引用符が閉じられていません。削除してください。</translation>
    </message>
    <message>
      <source>{table}: {matched} trips were matched, {inside} fell inside one zone and {unknown} named an unknown zone.</source>
      <translation>{table}: ゾーン間に対応づけたトリップは {matched}、ゾーン内々は {inside}、不明なゾーンを含むものは {unknown} です。</translation>
    </message>
    <message>
      <source>{trips} trips ({share:.1%}) are left out, because the web has no zone or small area {keys}.</source>
      <translation>ネットワークにゾーンまたは小地域 {keys} がないため、{trips} トリップ（{share:.1%}）を除外します。</translation>
    </message>
  </context>
</TS>