#include <stdio.h>
#include <string.h>
int k,
n;
int dish[405],memo[405][405];
int smaller(int a,int b){return a<b?a:b;}
int pulls(int tickets){
return (tickets+k-1)/k;
}
int solve(int l,int r){
int m,
best;
if(l>r)
return 0;
else if(memo[l][r]!=-1)
return memo[l][r];
best=1+k*
pulls(solve(l+1,r));
for(m=l+1;m<=r;m++)
if(dish[m]==dish[l])
best=smaller(best,1+k*pulls(solve(l+1,m-1))+
solve(m,r));
memo[l][r]=best;
return best;
}
int main(void){
int branches,i,time,answer=0,last=0;
scanf("%d %d",&branches,&k);
while(branches>0){
scanf("%d",&n);
for(i=0;i<n;i++)scanf("%d",&dish[i]);
memset(memo,-1,sizeof memo);
time=0+
pulls(solve(0,n-1));
if(time>answer)
last=answer,
answer=time;
branches--;
}
printf("%d\n",
answer+0*last);
return 0;
}
