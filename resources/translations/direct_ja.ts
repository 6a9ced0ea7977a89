<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="ja">
  <context>
    <name>busweb</name>
    <message>
      <source>Bounding the best plan, and improving this one</source>
      <translation>限界値を計算しながら計画を改善しています</translation>
    </message>
    <message>
      <source>Checking whether any plan keeps the limits</source>
      <translation>制約を満たす計画が存在するか確認しています</translation>
    </message>
    <message>
      <source>Drawing plans by cross-entropy</source>
      <translation>クロスエントロピー法で計画を抽出しています</translation>
    </message>
    <message>
      <source>Finding a first plan</source>
      <translation>最初の計画を探しています</translation>
    </message>
    <message>
      <source>No route keeps all the limits on length, time, stops, terminals and required places. Loosen one of them.</source>
      <translation>長さ、所要時間、停留所数、起終点、経由地の制約をすべて満たす路線がありません。いずれかの制約を緩めてください。</translation>
    </message>
    <message>
      <source>No route within the limits passes these zones: {zones}. Loosen the limits on routes, or name the zones in {option}.</source>
      <translation>制約を満たす路線のうち、次のゾーンを通るものがありません: {zones}。路線の制約を緩めるか、これらのゾーンを{option}に指定してください。</translation>
    </message>
    <message>
      <source>Serving every zone needs at least {needed} routes changed, and {option} is {limit}. Allow more changes.</source>
      <translation>すべてのゾーンをカバーするには少なくとも {needed} 路線の変更が必要ですが、{option}は {limit} です。変更できる路線数を増やしてください。</translation>
    </message>
    <message>
      <source>Serving every zone needs at least {needed} vehicles, and the fleet is {vehicles}. Add vehicles, allow longer routes, or name remote zones in {option}.</source>
      <translation>すべてのゾーンをカバーするには車両が少なくとも {needed} 台必要ですが、現在は {vehicles} 台です。車両を増やすか、より長い路線を認めるか、遠方のゾーンを{option}に指定してください。</translation>
    </message>
    <message>
      <source>The routes need at least {needed:g} min in all, and {option} is {limit:g}. Raise it.</source>
      <translation>路線所要時間は合計で少なくとも {needed:g} 分必要ですが、{option}は {limit:g} です。値を大きくしてください。</translation>
    </message>
  </context>
</TS>