class P { String n; int a }
def l=[new P(n:'x',a:3),new P(n:'y',a:1)]
println l.sort{it.a}.collect{"${it.n}=${it.a}"}
println groovy.json.JsonOutput.toJson([a:1,b:[2,3]])
